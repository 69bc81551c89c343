package org.spillover.core;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's data files, which the repository may not hold. */
public final class OutsideData {
    private OutsideData() {}

    /** Skips the test, and says why, if the file is not there. */
    public static Path file(String name, String what) {
        Path file = Path.of("../../shared/cases", name);
        if (!Files.exists(file)) {
            String why = "It needs " + what
                    + ". That is other people's data, so it is not in the repository. To run the test, save it as "
                    + file.toAbsolutePath().normalize();
            // Maven counts skipped tests, but does not say why.
            System.out.println("A test is skipped. " + why);
            abort(why);
        }
        return file;
    }
}
