package org.spillover.results.query;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The bytes of one answer that its client has yet to take, first in and first out, in a temporary file. */
final class Spool {

    /** The disk that all spools share. Thread-safe. */
    static final class Space {
        /** The folder may share its disk with the database, which needs it more. */
        private static final long LEFT_FREE = 200_000_000;

        private final Path folder;
        private final AtomicLong left;

        Space(Path folder, long bytes) {
            this.folder = folder;
            this.left = new AtomicLong(bytes);
        }

        private boolean take(int bytes) {
            return folder.toFile().getUsableSpace() > LEFT_FREE
                    && left.getAndUpdate(now -> now >= bytes ? now - bytes : now) >= bytes;
        }
    }

    private final Space space;
    private @Nullable FileChannel file;
    private long added;
    private long removed;

    Spool(Space space) {
        this.space = space;
    }

    /** False if there is no room for the bytes, or they cannot be written. */
    boolean add(byte[] bytes) {
        if (!space.take(bytes.length)) {
            return false;
        }
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile(space.folder, "table", null), READ, WRITE, DELETE_ON_CLOSE);
            }
            for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                file.write(rest, added + rest.position());
            }
            added += bytes.length;
            return true;
        } catch (IOException unwritable) {
            space.left.addAndGet(bytes.length);
            return false;
        }
    }

    /** The oldest bytes, up to so many. With none left, it gives its space back. */
    byte[] remove(int most) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.min(most, added - removed));
        while (file != null && bytes.hasRemaining()) {
            if (file.read(bytes, removed + bytes.position()) < 0) {
                throw new EOFException("A temporary file has been cut short");
            }
        }
        removed += bytes.capacity();
        if (removed == added) {
            clear();
        }
        return bytes.array();
    }

    void clear() throws IOException {
        space.left.addAndGet(added);
        added = 0;
        removed = 0;
        FileChannel used = file;
        file = null;
        if (used != null) {
            used.close();
        }
    }
}
