package org.spillover.core.input.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Place;

record DiskFiles(Path file) implements FileSource {

    @Override
    public String mainFile() {
        return file.toString();
    }

    @Override
    public byte[] main() {
        return read(file, Place.of(mainFile()));
    }

    @Override
    public byte[] table(String name, Place askedAt) {
        try {
            return read(beside(TableReference.parse(name).file()), askedAt);
        } catch (InvalidPathException e) {
            throw askedAt.error("'" + name + "' is not a file name: " + e.getReason() + ".");
        }
    }

    @Override
    public String describe(String name) {
        try {
            return beside(name).toString();
        } catch (InvalidPathException e) {
            return name;
        }
    }

    private Path beside(String name) {
        return file.resolveSibling(name.replace('\\', '/'));
    }

    private static byte[] read(Path path, Place askedAt) {
        try {
            if (Files.isDirectory(path)) {
                throw askedAt.error(path + " is a folder, not a file.");
            }
            // A pipe has no size to ask for, so read one byte past the limit instead.
            try (InputStream in = Files.newInputStream(path)) {
                byte[] content = in.readNBytes((int) Math.min(Limit.FILE_BYTES.value() + 1, Integer.MAX_VALUE));
                Limit.FILE_BYTES.check(content.length, askedAt);
                return content;
            }
        } catch (NoSuchFileException e) {
            throw askedAt.error("There is no file " + path + ".");
        } catch (AccessDeniedException e) {
            throw askedAt.error("You have no permission to read " + path + ".");
        } catch (IOException e) {
            throw askedAt.error(path + " cannot be read: " + e.getMessage() + ".");
        }
    }
}
