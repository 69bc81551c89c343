package org.spillover.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Carries connections to the test's own database, and can be cut to make an outage. */
final class Relay implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final AtomicInteger turnedAway = new AtomicInteger();
    private volatile boolean cut;

    Relay(String host, int port) throws IOException {
        inBackground(() -> {
            while (true) {
                Socket client = door.accept();
                if (cut) {
                    turnedAway.incrementAndGet();
                    client.close();
                } else {
                    Socket server = new Socket(host, port);
                    carry(client, server);
                    carry(server, client);
                }
            }
        });
    }

    int port() {
        return door.getLocalPort();
    }

    void cut() {
        cut = true;
        open.forEach(Relay::shut);
    }

    void mend() {
        cut = false;
    }

    int turnedAway() {
        return turnedAway.get();
    }

    @Override
    public void close() {
        cut();
        shut(door);
    }

    private void carry(Socket from, Socket to) throws IOException {
        from.setTcpNoDelay(true);
        open.add(from);
        inBackground(() -> {
            try (to) {
                from.getInputStream().transferTo(to.getOutputStream());
            }
        });
    }

    private interface Traffic {
        void flow() throws IOException;
    }

    private static void inBackground(Traffic traffic) {
        Thread thread = new Thread(() -> {
            try {
                traffic.flow();
            } catch (IOException closed) {
                // That is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private static void shut(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
