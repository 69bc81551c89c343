package org.spillover.core.input.files;

import java.nio.file.Path;
import org.spillover.core.input.Place;

/**
 * A YAML file and the files that it may name. A reader sees nothing else, so an upload, which is a {@link Bundle},
 * cannot reach the disk.
 */
public interface FileSource {

    /** A file on disk, whose references are relative to its folder. */
    static FileSource at(Path file) {
        return new DiskFiles(file);
    }

    /** What messages call the YAML file. */
    String mainFile();

    byte[] main();

    byte[] table(String name, Place askedAt);

    /** What messages call a file that the YAML file names. */
    String describe(String name);
}
