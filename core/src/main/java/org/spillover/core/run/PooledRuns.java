package org.spillover.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.spillover.core.search.Round;
import org.spillover.core.study.Individuals;
import org.spillover.core.study.RunId;
import org.spillover.core.study.Study;
import org.spillover.core.trace.Pool;
import org.spillover.core.trace.Trace;

/**
 * Shows a study of individuals as any other: asked for a main run, it gives the mean of all the blocks of that
 * scenario, grid point and draw. While they are still arriving, it takes the first blocks, as many as the scenarios
 * that are read together all have, so that they are compared on the same people.
 */
public final class PooledRuns implements RunSource {
    private static final int VALUES_AT_ONCE = 1 << 21;

    private final Study study;
    private final Individuals individuals;
    private final RunSource source;

    /** The finished blocks of one case, from its first on. */
    public record Blocks(long run, List<Trace> traces, Individuals individuals) {
        public int people(int block) {
            return individuals.block(0, block).people();
        }

        /** Of the first so many. */
        public Pool pool(int count) {
            Pool pool = new Pool(traces.get(0).layout());
            for (int block = 0; block < count; block++) {
                pool.add(traces.get(block), people(block));
            }
            return pool;
        }
    }

    public PooledRuns(Study study, RunSource source) {
        this.study = study;
        this.individuals = study.individuals().orElseThrow();
        this.source = source.unpooled();
    }

    /** The most values that are held while blocks are read: a batch's, or those of one case and its baseline. */
    public static long valuesHeld(int blocks, long inATrace) {
        return blocks <= 1 ? 0 : Math.max(VALUES_AT_ONCE, 2L * blocks * inATrace);
    }

    /** The source itself, unless it gives single blocks of people. */
    public static RunSource over(Study study, RunSource source) {
        return study.individuals().isPresent() && source.unpooled().equals(source)
                ? new PooledRuns(study, source)
                : source;
    }

    @Override
    public RunSource unpooled() {
        return source;
    }

    @Override
    public Optional<Round> latestRound(long search) {
        return source.latestRound(search);
    }

    @Override
    public <T> List<@Nullable T> read(long[] runs, Function<Trace, T> reduce) {
        var others = source.read(
                        LongStream.of(runs)
                                .filter(run -> run >= study.mainRuns())
                                .toArray(),
                        reduce)
                .iterator();
        var main = blocks(
                        LongStream.of(runs)
                                .filter(run -> run < study.mainRuns())
                                .toArray(),
                        false,
                        (own, same) ->
                                reduce.apply(own.pool(own.traces().size()).mean(own.run())))
                .iterator();
        List<@Nullable T> results = new ArrayList<>(runs.length);
        for (long run : runs) {
            results.add(run < study.mainRuns() ? main.next() : others.next());
        }
        return results;
    }

    /**
     * Reduces the blocks of each main run's case, or gives null if too few have finished.
     *
     * @param withBaseline whether {@code reduce} needs the baseline's blocks too; if not, the case's own stand in
     */
    public <T> List<@Nullable T> blocks(long[] runs, boolean withBaseline, BiFunction<Blocks, Blocks, T> reduce) {
        long values = (study.layout().cycles() + 1L) * study.layout().width() * individuals.blocks();
        int fitting = (int) Math.max(1, VALUES_AT_ONCE / values / (withBaseline ? 2 : 1));
        List<@Nullable T> results = new ArrayList<>(runs.length);
        for (int from = 0; from < runs.length; from += fitting) {
            long[] some = Arrays.copyOfRange(runs, from, Math.min(runs.length, from + fitting));
            Map<Long, Blocks> finished = finished(LongStream.of(some)
                    .flatMap(run -> withBaseline ? LongStream.of(run, study.baselineOf(run)) : LongStream.of(run))
                    .distinct()
                    .toArray());
            for (long run : some) {
                Blocks own = finished.get(run);
                Blocks baseline = withBaseline ? finished.get(study.baselineOf(run)) : own;
                results.add(own == null || baseline == null ? null : reduce.apply(own, baseline));
            }
        }
        return results;
    }

    private Map<Long, Blocks> finished(long[] cases) {
        int blocks = individuals.blocks();
        long[] runs = LongStream.of(cases)
                .mapToObj(study::run)
                .flatMapToLong(id -> IntStream.range(0, blocks).mapToLong(block -> study.runOf(id.inBlock(block))))
                .toArray();
        List<@Nullable Trace> read = source.read(runs, trace -> trace);
        // A draw that lacks some people would widen the intervals.
        int least = study.draws() > 0 ? blocks : 1;
        Map<Long, List<Trace>> leading = new HashMap<>();
        Map<RunId, Integer> shared = new HashMap<>();
        for (int at = 0; at < cases.length; at++) {
            List<Trace> traces = read.subList(at * blocks, (at + 1) * blocks).stream()
                    .takeWhile(Objects::nonNull)
                    .map(Objects::requireNonNull)
                    .toList();
            if (traces.size() >= least) {
                leading.put(cases[at], traces);
                shared.merge(comparedWith(cases[at]), traces.size(), Math::min);
            }
        }
        Map<Long, Blocks> finished = new HashMap<>();
        leading.forEach((run, traces) -> finished.put(
                run, new Blocks(run, traces.subList(0, shared.getOrDefault(comparedWith(run), 0)), individuals)));
        return finished;
    }

    private RunId comparedWith(long run) {
        return study.run(run).inScenario(study.baselineIndex()).inBlock(0);
    }
}
