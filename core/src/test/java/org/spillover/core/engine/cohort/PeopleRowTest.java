package org.spillover.core.engine.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A row's short cuts (its stretch, its carried total and its deferred birthday) against plain arrays that have none. */
class PeopleRowTest {
    private static final int WIDTH = 13;

    private record Pair(PeopleRow row, double[] plain) {
        Pair() {
            this(new PeopleRow(WIDTH, new int[0], column -> ""), new double[WIDTH]);
        }

        void gain(Pair source, Factor share) {
            Arrays.setAll(plain, column -> plain[column] + source.plain[column] * share.at(column));
        }

        void lose(Factor share) {
            Arrays.setAll(plain, column -> plain[column] * (1 - share.at(column)));
        }

        double weighed(Factor share) {
            double sum = 0;
            for (int column = 0; column < WIDTH; column++) {
                sum += plain[column] * share.at(column);
            }
            return sum;
        }
    }

    @Property(seed = "1", tries = 300)
    void anySequenceOfMovesLeavesTheSamePeople(@ForAll long seed) {
        Random random = new Random(seed);
        Pair[] rows = {new Pair(), new Pair(), new Pair()};
        for (int move = 0; move < 80; move++) {
            int first = random.nextInt(3);
            move(random, rows[first], rows[(first + 1) % 3], rows[(first + 1 + random.nextInt(2)) % 3]);
            for (Pair each : rows) {
                PeopleRow row = each.row();
                double[] people = new double[WIDTH];
                Arrays.setAll(people, column -> column >= row.from && column < row.to ? row.at(column) : 0);
                assertThat(people).containsExactly(each.plain(), within(1e-9));
                // Not every time, as asking makes an unknown total known.
                if (random.nextInt(4) == 0) {
                    assertThat(row.total()).isCloseTo(Arrays.stream(people).sum(), within(1e-9));
                }
            }
        }
    }

    private static void move(Random random, Pair source, Pair target, Pair other) {
        PeopleRow row = source.row();
        Factor share = share(random);
        double part = random.nextBoolean() ? 0.5 : 0.1;
        switch (share.reaches(row) ? random.nextInt(11) : 0) {
            case 0 -> {
                int column = random.nextInt(WIDTH);
                row.add(column, 100);
                source.plain()[column] += 100;
            }
            case 1, 2, 3 -> {
                row.advance();
                double oldest = source.plain()[WIDTH - 1];
                System.arraycopy(source.plain(), 0, source.plain(), 1, WIDTH - 1);
                source.plain()[0] = 0;
                source.plain()[WIDTH - 1] += oldest;
            }
            case 4 -> {
                assertThat(row.takeOut(share)).isCloseTo(source.weighed(share), within(1e-9));
                source.lose(share);
            }
            case 5 -> {
                row.handOver(share, target.row());
                target.gain(source, share);
                source.lose(share);
            }
            case 6 -> {
                row.remove(share, target.row().receive(row, share));
                target.gain(source, share);
                source.lose(share);
            }
            case 7 -> {
                row.passOn(part, target.row(), 2 * part);
                target.gain(source, flat(part));
                source.lose(flat(2 * part));
            }
            case 8 -> {
                row.passOn(part / 2, target.row(), part, other.row(), 2 * part);
                target.gain(source, flat(part / 2));
                other.gain(source, flat(part));
                source.lose(flat(2 * part));
            }
            case 9 -> assertThat(row.weighed(share)).isCloseTo(source.weighed(share), within(1e-9));
            default -> {
                row.clear();
                Arrays.fill(source.plain(), 0);
            }
        }
    }

    /** Over any stretch: everybody, a half, or a share that differs by column. */
    private static Factor share(Random random) {
        Factor share = new Factor(WIDTH, true, Factors.Range.PROBABILITY);
        int from = random.nextBoolean() ? 0 : random.nextInt(WIDTH);
        int to = random.nextBoolean() ? WIDTH : from + 1 + random.nextInt(WIDTH - from);
        int kind = random.nextInt(3);
        for (int column = from; column < to; column++) {
            share.values[column] = kind == 0 ? 1 : kind == 1 ? 0.5 : random.nextDouble();
        }
        share.settle(WIDTH);
        return share;
    }

    private static Factor flat(double value) {
        Factor share = new Factor(WIDTH, false, Factors.Range.PROBABILITY);
        share.become(value);
        return share;
    }
}
