package org.spillover.cli.options;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import org.spillover.core.input.Place;

/** The file that {@code --output} names. A failure on the way leaves an earlier one as it was. */
public record OutputFile(Path path) {
    private static final Place OPTION = Place.of("--output");

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    void check() throws IOException {
        if (Files.isDirectory(path)) {
            throw OPTION.error(path + " is a folder, not a file.");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw OPTION.error("You have no permission to write " + path + ".");
        }
        if (!isDeviceOrPipe()) {
            Path folder = target().resolveSibling("");
            if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
                throw OPTION.error(folder + " is not a folder that you can write to.");
            }
        }
    }

    void write(Content content) throws IOException {
        if (isDeviceOrPipe()) {
            try (OutputStream out = open(path)) {
                content.writeTo(out);
            }
            return;
        }
        Path target = target();
        Path draft = target.resolveSibling(
                target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream out = open(draft)) {
                copyPermissions(target, draft);
                content.writeTo(out);
            }
            Files.move(draft, target, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private boolean isDeviceOrPipe() {
        return Files.exists(path) && !Files.isRegularFile(path);
    }

    /** A link stays a link. */
    private Path target() throws IOException {
        return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    }

    /** Results that were private stay so. */
    private static void copyPermissions(Path earlier, Path draft) throws IOException {
        PosixFileAttributeView attributes = Files.getFileAttributeView(earlier, PosixFileAttributeView.class);
        if (attributes != null && Files.exists(earlier)) {
            var permissions = attributes.readAttributes().permissions();
            // Some network drives give every file the same ones, and refuse to set any.
            if (!permissions.equals(Files.getPosixFilePermissions(draft))) {
                Files.setPosixFilePermissions(draft, permissions);
            }
        }
    }

    private static OutputStream open(Path file) throws IOException {
        return new BufferedOutputStream(Files.newOutputStream(file));
    }
}
