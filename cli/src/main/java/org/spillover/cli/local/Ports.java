package org.spillover.cli.local;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Hands out loopback ports that nothing listens on, each once. */
final class Ports {
    static final String HOST = "127.0.0.1";

    // Below the ports of outgoing connections, one of which could take a part's port while it restarts.
    private static final int FIRST = 20_000;
    private static final int END = 32_000;
    private static final int TRIES = 200;

    private final Set<Integer> given = new HashSet<>();

    @SuppressWarnings("AddressSelection") // HOST is an address, not a name that could have several.
    static InetSocketAddress address(int port) {
        return new InetSocketAddress(HOST, port);
    }

    /** The port that the user named; 0 asks for any. */
    int exactly(int port) {
        if (port == 0) {
            return any();
        }
        if (!take(port)) {
            String cause = port < 1024 ? "is in use, or is not open to this user" : "is already in use";
            throw new StartupException("Port " + port + " " + cause + ". Choose another with --port.");
        }
        return port;
    }

    int preferably(int port) {
        return take(port) ? port : any();
    }

    int any() {
        return ThreadLocalRandom.current()
                .ints(TRIES, FIRST, END)
                .filter(this::take)
                .findFirst()
                .orElseThrow(() -> new StartupException("No port is free on " + HOST + "."));
    }

    private boolean take(int port) {
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(address(port));
            return given.add(port);
        } catch (IOException inUse) {
            return false;
        }
    }
}
