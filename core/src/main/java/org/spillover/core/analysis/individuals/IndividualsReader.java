package org.spillover.core.analysis.individuals;

import java.util.Optional;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;
import org.spillover.core.study.Individuals;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.study.read.StudyDraft;

/** Reads {@code individuals}, and cuts the people into blocks. Stored studies depend on how they are cut. */
final class IndividualsReader implements PartReader {
    private static final int MOST_PEOPLE = 1_000_000_000;
    private static final int MOST_INTERACTING = 1_000_000;

    /** With this many blocks, a standard error is itself sure to about 2%. */
    private static final int MOST_BLOCKS = 1000;

    /** Over all of a case's draws. With fewer, a standard error is too unsure to print. */
    private static final int LEAST_BLOCKS = 20;

    private static final int USUAL_BLOCKS = 100;

    /** A study takes more than the least blocks only while it stays within these. */
    private static final int SPARE_RUNS = 20_000;

    private static final int SPARE_VALUES = 1 << 19;

    /** All of a case's blocks are in memory when it is valued. */
    private static final int MOST_VALUES = 1 << 22;

    @Override
    public String key() {
        return "individuals";
    }

    @Override
    public void checkWithoutModel(Node written, Problems problems) {
        keys(written, problems);
    }

    private static Node.Mapping keys(Node written, Problems problems) {
        return written.mapping().allowOnly(problems, "people", "seed", "populations");
    }

    @Override
    public Optional<Individuals> read(Node written, StudyDraft draft) {
        Node.Mapping spec = keys(written, draft.problems());
        Design design = draft.design();
        boolean interacting = design.model().dynamics().peopleInteract();
        int people = (int) spec.require("people").wholeNumber(2, MOST_PEOPLE);
        if (interacting && people > MOST_INTERACTING) {
            throw spec.require("people")
                    .error("This model's people interact, through count(...) or a fixed supply, so they are all in"
                            + " memory at once. Ask for at most 1000000, and for more 'populations'.");
        }
        if (!interacting && spec.has("populations")) {
            throw spec.require("populations")
                    .error("This model's people do not interact, so they form no population. Ask for more 'people'.");
        }
        long seed = spec.get("seed").map(node -> node.wholeNumber(0, 1L << 53)).orElse(1L);
        int draws = Math.max(1, draft.sampling().draws());
        long values = (design.layout().cycles() + 1L) * design.layout().width();
        int least = Math.max(2, (LEAST_BLOCKS + draws - 1) / draws);
        int blocks = interacting
                ? spec.get("populations")
                        .map(node -> (int) node.wholeNumber(2, MOST_BLOCKS))
                        .orElse(least)
                : Math.min(people, Math.max(least, spareBlocks(people, draws, values, design)));
        if (values * blocks > MOST_VALUES) {
            throw written.error("Each of " + blocks + " blocks of people would hold " + values + " numbers, which is"
                    + " past the limit of " + MOST_VALUES
                    + " for them all. Report by fewer levels, or use fewer cycles.");
        }
        return Optional.of(new Individuals(people, seed, blocks, interacting));
    }

    private static int spareBlocks(int people, int draws, long values, Design design) {
        long cases = (long) design.grid().points() * design.scenarios().names().size() * draws;
        int useful = Math.min(MOST_BLOCKS, Math.max(USUAL_BLOCKS, people / USUAL_BLOCKS)) / draws;
        return (int) Math.min(useful, Math.min(SPARE_RUNS / cases, SPARE_VALUES / values));
    }
}
