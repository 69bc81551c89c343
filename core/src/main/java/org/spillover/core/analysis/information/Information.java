package org.spillover.core.analysis.information;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spillover.core.model.Discount;
import org.spillover.core.study.StudyPart;

/** What {@code information} asks about: inputs to be learnt together, and trials that could be run. */
public record Information(List<Group> groups, List<Trial> trials, Optional<Population> population)
        implements StudyPart {
    public static final Information NONE = new Information(List.of(), List.of(), Optional.empty());

    /** @param inputs positions among the {@link DrawnInputs#names} */
    public record Group(String name, List<Integer> inputs) {}

    /**
     * Those whom the decision will affect.
     *
     * @param inModel how many people the model's totals are for
     */
    public record Population(double perYear, int years, double inModel, Optional<Discount> discount) {
        /** How many times over the model's people benefit, once so many years have passed. Each year's are counted at its start. */
        double multiple(int delay, Discount otherwise) {
            return perYear
                    / inModel
                    * IntStream.range(delay, years)
                            .mapToDouble(discount.orElse(otherwise)::factor)
                            .sum();
        }
    }
}
