package org.spillover.core.study.read;

import java.util.Optional;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.study.StudyPart;

/** Reads the key of the study file that an analysis owns. */
public interface PartReader {
    String key();

    /** Empty if it could not be read. Its faults are then among the draft's problems, or are thrown. */
    Optional<? extends StudyPart> read(Node written, StudyDraft draft);

    /** Whether the study must also have an {@code outcome}. */
    default boolean needsOutcome() {
        return false;
    }

    /** Adds the faults that are faults with any model, for when the model could not be read. */
    default void checkWithoutModel(Node written, Problems problems) {}
}
