package org.spillover.results.studies;

import org.spillover.core.input.BadInputException;
import org.spillover.core.manifest.Manifest;
import org.spillover.support.problems.Refusal;

/** This version cannot read a stored study's files, or finds other runs in them. Its manifest still opens its totals. */
public final class OnlyTotals extends Refusal {
    private static final long serialVersionUID = 1L;

    private final int key;
    private final long done;
    private final transient Manifest manifest;

    OnlyTotals(StudyEntry entry, Manifest manifest, BadInputException why) {
        super(
                409,
                "Of this study, only the table 'totals' can be read, with no filter or override. " + why.getMessage());
        this.key = entry.key();
        this.done = entry.done();
        this.manifest = manifest;
    }

    public int key() {
        return key;
    }

    public long done() {
        return done;
    }

    public Manifest manifest() {
        return manifest;
    }
}
