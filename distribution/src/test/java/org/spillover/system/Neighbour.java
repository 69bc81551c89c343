package org.spillover.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A real program that stands beside Spillover in a deployment, on loopback. */
record Neighbour(Process process, URI readyWhenAnswering, Path log) implements AutoCloseable {

    static URI freeAddress() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return URI.create("http://127.0.0.1:" + socket.getLocalPort());
        }
    }

    /** With the realm {@code health}, whose tokens last a few seconds and whose refresh tokens work once. */
    static Neighbour keycloak(URI address, URI origin) throws IOException {
        Path home = Path.of(Objects.requireNonNull(
                System.getenv("SPILLOVER_KEYCLOAK"), "Name the folder of an unpacked Keycloak in SPILLOVER_KEYCLOAK."));
        Files.writeString(
                Files.createDirectories(home.resolve("data/import")).resolve("health-realm.json"),
                resource("realm.json").replace("ORIGIN", origin.toString()));
        ProcessBuilder command = new ProcessBuilder(
                home.resolve("bin/kc.sh").toString(),
                "start-dev",
                "--import-realm",
                "--db=dev-mem",
                "--http-host=" + address.getHost(),
                "--http-port=" + address.getPort());
        command.environment().put("JAVA_OPTS_APPEND", "-XX:TieredStopAtLevel=1");
        return start(command, address.resolve("/realms/health"));
    }

    static Neighbour nginx(URI address, URI upstream) throws IOException {
        Path folder = Archive.newFolder("nginx");
        Files.writeString(
                folder.resolve("nginx.conf"),
                resource("nginx.conf")
                        .replace("ADDRESS", address.getAuthority())
                        .replace("UPSTREAM", upstream.toString()));
        return start(new ProcessBuilder("nginx", "-p", folder.toString(), "-c", "nginx.conf", "-e", "stderr"), address);
    }

    private static Neighbour start(ProcessBuilder command, URI readyWhenAnswering) throws IOException {
        Path log = Archive.newFolder("neighbour").resolve("log");
        return new Neighbour(
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start(), readyWhenAnswering, log);
    }

    void awaitReady() {
        await().atMost(Up.PATIENCE)
                .ignoreExceptionsInstanceOf(IOException.class)
                .until(() -> {
                    if (process.isAlive()) {
                        readyWhenAnswering.toURL().openStream().close();
                    }
                    return true;
                });
        if (!process.isAlive()) {
            throw new AssertionError("It has ended:\n" + Finished.text(log));
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Neighbour.class.getResourceAsStream("/sign-in/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        await().atMost(Up.PATIENCE).until(() -> all.stream().noneMatch(Up::isRunning));
    }
}
