package org.spillover.core.model.read.parameters;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Term;
import org.spillover.core.model.parameter.EntryIndex;
import org.spillover.core.model.parameter.Key;

/**
 * Warns of a parameter none of whose entries a run can meet, as when a column {@code Year} of 2019 is taken for the clock
 * that counts from 1. It lists more values for a key than a run may give it, and so never warns wrongly.
 */
public final class UnmetKeys {
    private static final int MOST_VALUES = 100_000;

    private final int cycles;
    private final double[] defaults;
    private final Map<Term, Optional<double[]>> known = new HashMap<>();

    private UnmetKeys(int cycles, double[] defaults) {
        this.cycles = cycles;
        this.defaults = defaults;
    }

    /** @param terms all that a model without faults has */
    public static void warn(List<Term> terms, double[] defaults, int cycles, Problems warnings) {
        UnmetKeys keys = new UnmetKeys(cycles, defaults);
        terms.stream()
                .filter(term ->
                        term.form() instanceof Term.Entry && !term.operands().isEmpty())
                .collect(groupingBy(term -> ((Term.Entry) term.form()).index(), LinkedHashMap::new, toList()))
                .forEach((index, lookUps) -> keys.check(index, lookUps, warnings));
    }

    private void check(EntryIndex index, List<Term> lookUps, Problems warnings) {
        for (int position = 0; position < index.keys().size(); position++) {
            if (index.keys().get(position).named()) {
                continue;
            }
            int at = position;
            List<Optional<double[]>> each = lookUps.stream()
                    .map(lookUp -> values(lookUp.operands().get(at)))
                    .toList();
            double[] met = sorted(each.stream()
                    .flatMap(Optional::stream)
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite));
            if (each.stream().allMatch(Optional::isPresent)
                    && met.length > 0
                    && Arrays.stream(met).noneMatch(value -> index.covers(at, value))) {
                warnings.add(index.owner().place(), message(index, at, met));
            }
        }
    }

    private static String message(EntryIndex index, int position, double[] met) {
        Key key = index.keys().get(position);
        double[] starts = index.starts(position);
        boolean calendar = key.name().equals("year") && starts[0] > met[met.length - 1];
        Optional<String> table = index.owner().table();
        return "No entry of '" + index.owner().parameter() + "' ever applies. "
                + table.map(file -> "The column '" + key.name() + "' of " + file)
                        .orElse("Its key '" + key.name() + "'")
                + " has " + span(starts) + ", which the run never reaches: its " + key.name() + " is " + span(met) + "."
                + (calendar ? " For calendar years, give 'start_year' and name 'calendar_year' under 'by'." : "")
                + (calendar && table.isPresent()
                        ? " To use one year's rows throughout, say 'where: {year: " + Numbers.format(starts[0]) + "}'."
                        : "");
    }

    private static String span(double[] sorted) {
        return DoubleStream.of(sorted[0], sorted[sorted.length - 1])
                .distinct()
                .mapToObj(value -> Double.isFinite(value) ? Numbers.format(Math.rint(value * 1e3) / 1e3) : "the lowest")
                .reduce((first, last) -> first + " to " + last)
                .orElseThrow();
    }

    /** Every value that a term can have with the model's own inputs. Empty if that takes a run, or they are too many. */
    private Optional<double[]> values(Term term) {
        if (!known.containsKey(term)) {
            known.put(term, workOut(term).map(UnmetKeys::sorted));
        }
        return known.getOrDefault(term, Optional.empty());
    }

    private Optional<DoubleStream> workOut(Term term) {
        Term.Form form = term.form();
        if (form instanceof Term.Constant constant) {
            return Optional.of(DoubleStream.of(constant.value()));
        }
        if (form instanceof Term.Cycle) {
            return Optional.of(IntStream.rangeClosed(1, cycles).asDoubleStream());
        }
        if (form instanceof Term.Level level) {
            return Optional.of(IntStream.range(0, level.dimension().size()).mapToDouble(level.dimension()::valueOf));
        }
        if (form instanceof Term.Element element) {
            return Optional.of(element.list().stream().mapToDouble(Double::doubleValue));
        }
        if (form instanceof Term.Entry entry && term.operands().isEmpty()) {
            return Optional.of(DoubleStream.of(entry.index().inputAt(new double[0])));
        }
        if (form instanceof Term.Read) {
            return values(term.operands().get(0))
                    .map(inputs -> Arrays.stream(inputs).map(input -> defaults[(int) input]));
        }
        return form instanceof Term.Apply apply ? applied(apply, term.operands()) : Optional.empty();
    }

    private Optional<DoubleStream> applied(Term.Apply apply, List<Term> operands) {
        List<double[]> values =
                operands.stream().map(this::values).flatMap(Optional::stream).toList();
        double combinations = values.stream().mapToDouble(each -> each.length).reduce(1, (a, b) -> a * b);
        if (values.size() < operands.size() || combinations > MOST_VALUES) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, (int) combinations).mapToDouble(combination -> {
            double[] picked = new double[values.size()];
            for (int i = 0, rest = combination; i < picked.length; rest /= values.get(i++).length) {
                picked[i] = values.get(i)[rest % values.get(i).length];
            }
            return apply.operation().apply(picked);
        }));
    }

    private static double[] sorted(DoubleStream values) {
        return values.sorted().distinct().toArray();
    }
}
