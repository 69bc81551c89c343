package org.spillover.core.imported;

import java.util.List;
import java.util.Optional;
import org.spillover.core.uncertainty.IntervalLevel;

/** Results made elsewhere, read as {@code analyse} reads them without options. */
public final class Imported {
    private Imported() {}

    public static Analyse from(String file, byte[] content) {
        return from(List.of(new SampleFile(file, content)));
    }

    static Analyse from(List<SampleFile> files) {
        return Analyse.of(
                files,
                new SampleOptions(
                        Optional.empty(),
                        Optional.empty(),
                        List.of(),
                        Optional.empty(),
                        IntervalLevel.USUAL,
                        Optional.empty(),
                        Optional.empty()));
    }
}
