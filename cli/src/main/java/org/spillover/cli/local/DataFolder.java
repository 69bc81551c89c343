package org.spillover.cli.local;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** Where one system keeps all that it stores. Held by one process at a time. */
final class DataFolder implements AutoCloseable {
    private static final String LOCK = "up.lock";

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    /** The operating system lets go of the lock however its holder ends, so none is ever stale. */
    static DataFolder claim(Path folder) throws IOException {
        Path root = folder.toAbsolutePath().normalize();
        if (Files.exists(root) && !Files.isDirectory(root)) {
            throw new StartupException(root + " is a file, not a folder. Choose another place with --data.");
        }
        if (!Files.exists(root)) {
            Files.createDirectories(root);
            permit(root, "rwx------");
        }
        FileChannel lock = FileChannel.open(root.resolve(LOCK), CREATE, WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new StartupException("Spillover is already running on the data in " + root
                    + ". Stop it first, or choose another folder with --data.");
        }
        return new DataFolder(root, lock);
    }

    Path root() {
        return root;
    }

    Path resolve(String name) {
        return root.resolve(name);
    }

    /** A folder within this one, made if need be. */
    Path folder(String name) throws IOException {
        return Files.createDirectories(root.resolve(name));
    }

    /** Replaces a file in one step. Only its owner can read it. */
    Path write(String name, String text) throws IOException {
        Path draft = Files.createTempFile(root, "draft", null);
        Files.writeString(draft, text, WRITE, SYNC);
        return Files.move(draft, root.resolve(name), ATOMIC_MOVE);
    }

    /** Makes a folder under another name first, so that an interrupted start leaves no half-made one. */
    static void makeOnce(Path folder, Maker maker) throws IOException {
        if (Files.exists(folder)) {
            return;
        }
        Path draft = folder.resolveSibling(folder.getFileName() + ".draft");
        delete(draft);
        maker.fill(draft);
        Files.move(draft, folder, ATOMIC_MOVE);
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    interface Maker {
        void fill(Path draft) throws IOException;
    }

    static void permit(Path path, String permissions) throws IOException {
        if (!Installation.WINDOWS) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
