package org.spillover.core.analysis;

import java.util.Optional;
import java.util.function.Predicate;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.study.StudyPart;

/** Something that a table needs of a study, or of the query in its place. */
@FunctionalInterface
public interface Need {
    Need DRAWS = that(Query::hasDraws, "it has no draws. Add 'uncertainty: {draws: 1000, seed: 1}' to it");

    Need EFFECT = that(
            query -> query.effect().isPresent(),
            "its model has no measure of health. Name another measure as the 'effect'");

    /** A scenario besides the baseline. */
    Need COMPARISON = query -> query.compared().isEmpty()
            ? Optional.of("it compares a scenario with the baseline, and there is only '"
                    + query.study().baseline() + "'")
            : Optional.empty();

    /** Two scenarios or more. */
    Need CHOICE = query -> query.scenarios().size() < 2
            ? Optional.of("it chooses among scenarios, and there is only '"
                    + query.study().scenarios().get(query.scenarios().get(0)) + "'")
            : Optional.empty();

    /** The settings that searches were made at. */
    Need OWN_VALUATION = that(
            Query::isAtOwnValuation,
            "another discount rate, QALY value or financing needs a new search. Change the study's report and run it again");

    /** What is missing, in words that follow "This study has no such table:"; empty if nothing is. */
    Optional<String> lack(Query query);

    static Need that(Predicate<Query> met, String otherwise) {
        return query -> met.test(query) ? Optional.empty() : Optional.of(otherwise);
    }

    /** @param keys what to write in the study file */
    static Need part(Class<? extends StudyPart> part, String keys) {
        return that(query -> query.study().part(part).isPresent(), "it needs " + keys);
    }
}
