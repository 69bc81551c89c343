package org.spillover.core.engine.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.spillover.core.engine.Run;
import org.spillover.core.engine.terms.Lanes;
import org.spillover.core.model.Model;

/** A row's short cuts against plain arrays that have none. The bits must be the same. */
class PeopleRowTest {
    private static final int AGES = 13;
    private static final Model MODEL = Run.model("""
            dimensions: {age: {from: 1, to: 13}}
            strata: [age]
            states: {well: {}, dead: {absorbing: true}}
            start: [{to: well, set: {age: 1}, number: 1}]
            steps: {deaths: [{from: well, to: dead, probability: 0.1}]}
            """);

    private record Pair(PeopleRow row, double[] plain) {
        Pair(Columns columns) {
            this(PeopleRow.spare(columns), new double[columns.spots()]);
        }

        void gain(Pair source, Factor share) {
            Arrays.setAll(plain, spot -> plain[spot] + source.plain[spot] * share.at(spot));
        }

        void lose(Factor share) {
            Arrays.setAll(plain, spot -> plain[spot] * (1 - share.at(spot)));
        }
    }

    @Property(seed = "1", tries = 300)
    void anySequenceOfMovesLeavesTheSamePeople(@ForAll long seed) {
        Random random = new Random(seed);
        Lanes lanes = Lanes.of(Loops.MOST_LANES);
        lanes.use(List.of(1, 4, 8).get(random.nextInt(3)));
        Columns columns = new Columns(MODEL, MODEL.dimensions(), lanes);
        Pair[] rows = {new Pair(columns), new Pair(columns), new Pair(columns)};
        for (int move = 0; move < 80; move++) {
            int first = random.nextInt(3);
            move(random, columns, rows[first], rows[(first + 1 + random.nextInt(2)) % 3]);
            for (Pair each : rows) {
                PeopleRow row = each.row();
                double[] people = new double[columns.spots()];
                Arrays.setAll(people, spot -> spot >= row.from && spot < row.to ? row.at(spot) : 0);
                assertThat(people).isEqualTo(each.plain());
                if (!row.isEmpty() && random.nextBoolean()) {
                    int lane = random.nextInt(lanes.inUse());
                    assertThat(row.totals()[lane]).isEqualTo(totalAlone(people, lane, lanes.inUse()));
                }
            }
        }
    }

    private static double totalAlone(double[] people, int lane, int lanes) {
        double[] own = new double[AGES + Loops.SUMMED_COLUMNS];
        Arrays.setAll(own, column -> column < AGES ? people[column * lanes + lane] : 0);
        double[] total = new double[1];
        Loops.sum(own, 0, AGES, 1, total);
        return total[0];
    }

    private static void move(Random random, Columns columns, Pair source, Pair target) {
        PeopleRow row = source.row();
        double[] plain = source.plain();
        int lanes = columns.lanes().inUse();
        Factor share = share(random, columns);
        switch (share.reaches(row) ? random.nextInt(10) : 0) {
            case 0, 1 -> {
                int spot = random.nextInt(plain.length);
                row.add(spot, 100.1);
                plain[spot] += 100.1;
            }
            case 2, 3 -> {
                row.advance();
                double[] before = plain.clone();
                Arrays.setAll(
                        plain,
                        spot -> (spot < lanes ? 0 : before[spot - lanes])
                                + (spot < plain.length - lanes ? 0 : before[spot]));
            }
            case 4, 5, 6 -> {
                Factor leaving = random.nextBoolean() ? share : share(random, columns);
                row.passOn(share, target.row(), leaving);
                target.gain(source, share);
                source.lose(leaving);
            }
            case 7 -> {
                target.row().receive(row, share);
                target.gain(source, share);
            }
            case 8 -> {
                row.remove(share);
                source.lose(share);
            }
            default -> {
                row.clear();
                Arrays.fill(plain, 0);
            }
        }
    }

    /** Over any stretch: everybody, a third, or a share that differs from spot to spot. */
    private static Factor share(Random random, Columns columns) {
        Factor share = new Factor(columns, true, Factors.Range.PROBABILITY, spot -> "");
        int spots = columns.spots();
        int from = random.nextBoolean() ? 0 : random.nextInt(spots);
        int to = random.nextBoolean() ? spots : from + 1 + random.nextInt(spots - from);
        int kind = random.nextInt(3);
        for (int spot = from; spot < to; spot++) {
            share.room()[spot] = kind == 0 ? 1 : kind == 1 ? 1.0 / 3 : random.nextDouble();
        }
        share.settle(spots);
        return share;
    }
}
