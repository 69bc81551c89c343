package org.spillover.system;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A relay between the browser and the test's own server, which a test can pull out, or make slow. */
final class Cable implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Queue<Socket> open = new ConcurrentLinkedQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile boolean plugged = true;
    private volatile CompletableFuture<Void> answering = CompletableFuture.completedFuture(null);

    Cable(URI server) throws IOException {
        threads.execute(() -> accept(server));
    }

    String url() {
        return "http://localhost:" + door.getLocalPort();
    }

    void pull() throws IOException {
        plugged = false;
        for (Socket socket = open.poll(); socket != null; socket = open.poll()) {
            socket.close();
        }
    }

    void plugIn() {
        plugged = true;
    }

    /** Keeps back every answer until {@link #release}: a server as slow as the test needs. */
    void hold() {
        answering = new CompletableFuture<>();
    }

    void release() {
        answering.complete(null);
    }

    private void accept(URI server) {
        try {
            while (true) {
                Socket browser = door.accept();
                open.add(browser);
                if (plugged) {
                    Socket service = new Socket(server.getHost(), server.getPort());
                    threads.execute(() -> copy(browser, service, () -> {}));
                    threads.execute(() -> copy(service, browser, () -> answering.join()));
                } else {
                    browser.close();
                }
            }
        } catch (IOException closed) {
            threads.shutdown();
        }
    }

    private static void copy(Socket from, Socket to, Runnable beforeEachPart) {
        try (from;
                to) {
            byte[] part = new byte[8192];
            for (int size; (size = from.getInputStream().read(part)) >= 0; ) {
                beforeEachPart.run();
                to.getOutputStream().write(part, 0, size);
            }
        } catch (IOException pulled) {
            // Either end closing ends the other, which is all that is wanted.
        }
    }

    @Override
    public void close() throws IOException {
        door.close();
        release();
        pull();
    }
}
