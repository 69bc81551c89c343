package org.spillover.core.study;

import java.util.List;
import java.util.Optional;
import org.spillover.core.search.Rounds;

/**
 * A part of a study that needs runs beyond the main ones: at each grid point, each of its variants in each of its
 * scenarios. They take no draws.
 */
public interface ExtraRuns extends StudyPart {
    /** Names these runs in stored studies, so it never changes. */
    String purpose();

    int variants();

    /** In ascending order. */
    List<Integer> scenarios();

    /** For messages, such as {@code tornado with price = 50}. */
    String describe(int variant);

    /** Changes a scenario's inputs as a variant asks. */
    default void applyTo(int variant, int scenario, double[] values) {}

    /** The search whose answer the last variant runs with, if there is one. */
    default Optional<Rounds> rounds() {
        return Optional.empty();
    }
}
