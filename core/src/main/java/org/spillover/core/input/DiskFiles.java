package org.spillover.core.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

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
            return read(beside(name), askedAt);
        } catch (InvalidPathException e) {
            throw askedAt.error("'" + name + "' is not a file name: " + e.getReason() + ".");
        }
    }

    @Override
    public String describe(String name) {
        return beside(name).toString();
    }

    private Path beside(String name) {
        return file.resolveSibling(name.replace('\\', '/'));
    }

    private static byte[] read(Path path, Place askedAt) {
        try {
            if (Files.isDirectory(path)) {
                throw askedAt.error(path + " is a folder, not a file.");
            }
            Limit.FILE_BYTES.check((double) Files.size(path), askedAt);
            return Files.readAllBytes(path);
        } catch (NoSuchFileException e) {
            throw askedAt.error("There is no file " + path + ".");
        } catch (AccessDeniedException e) {
            throw askedAt.error("You have no permission to read " + path + ".");
        } catch (IOException e) {
            throw askedAt.error(path + " cannot be read: " + e.getMessage() + ".");
        }
    }
}
