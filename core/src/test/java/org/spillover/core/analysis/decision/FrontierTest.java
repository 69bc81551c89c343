package org.spillover.core.analysis.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spillover.core.analysis.decision.Frontier.Standing;

class FrontierTest {

    /** Small whole numbers make ties, duplicates and points on a segment common, and the arithmetic exact. */
    @Property(seed = "1", tries = 1000)
    void everyStandingFollowsTheDefinitions(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int count) {
        Random random = new Random(seed);
        List<Strategy> all = IntStream.range(0, count)
                .mapToObj(i -> {
                    int effect = random.nextInt(7) - 3;
                    return new Strategy("s" + i, effect + random.nextInt(4), effect);
                })
                .toList();

        List<Standing> standings = Frontier.of(all);

        assertThat(standings).extracting(Standing::strategy).containsExactlyInAnyOrderElementsOf(all);
        for (Standing standing : standings) {
            Strategy strategy = standing.strategy();
            assertThat(standing.status()).isEqualTo(status(strategy, all));
            Double icer = all.stream()
                    .filter(other -> standing.status().equals("frontier")
                            && status(other, all).equals("frontier")
                            && other.effect() < strategy.effect())
                    .max(Comparator.comparingDouble(Strategy::effect))
                    .map(strategy::icerAgainst)
                    .orElse(null);
            assertThat(standing.versus() == null ? null : strategy.icerAgainst(standing.versus()))
                    .isEqualTo(icer);
        }
    }

    @Test
    void roundingDoesNotPushAPointOffItsSegment() {
        List<Strategy> line = IntStream.range(0, 12)
                .mapToObj(i -> new Strategy("s" + i, 1000 * i, 7.3 + 0.1 * i))
                .toList();

        assertThat(Frontier.of(line)).extracting(Standing::status).containsOnly("frontier");
    }

    private static String status(Strategy s, List<Strategy> all) {
        if (all.stream()
                .anyMatch(o -> o.cost() <= s.cost()
                        && o.effect() >= s.effect()
                        && (o.cost() < s.cost() || o.effect() > s.effect()))) {
            return "dominated";
        }
        for (Strategy a : all) {
            for (Strategy b : all) {
                double below = s.effect() - a.effect();
                double above = b.effect() - s.effect();
                if (below > 0 && above > 0 && a.cost() * above + b.cost() * below < s.cost() * (below + above)) {
                    return "extendedly-dominated";
                }
            }
        }
        return "frontier";
    }
}
