package org.spillover.core.model.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spillover.core.input.BadInputException;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Problems;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.Timeline.Stretch;

/** Reads {@code cycle}, {@code duration}, {@code run_in} and {@code start_year}. */
final class TimelineReader {
    private static final Pattern SPAN = Pattern.compile("(\\S+?)\\s*(day|week|month|year|cycle)s?");

    /** With which a model undoes the run-in of the one that it extends. */
    private static final Pattern NO_TIME = Pattern.compile("0\\s*(day|week|month|year|cycle)s?");

    private static final Map<String, Integer> IN_A_YEAR = Map.of("day", 365, "week", 52, "month", 12, "year", 1);

    /** A length of time as written. */
    private record Span(double count, String unit) {
        boolean inCycles() {
            return !IN_A_YEAR.containsKey(unit);
        }

        double years() {
            return count / IN_A_YEAR.getOrDefault(unit, 1);
        }
    }

    /** The last stretch has no end of its own. */
    private final List<Stretch> stretches = new ArrayList<>();

    private TimelineReader() {}

    static Timeline read(Node.Mapping file, Problems warnings) {
        TimelineReader reader = new TimelineReader();
        reader.readCycles(file.require("cycle"));
        Node duration = file.require("duration");
        double end = reader.position(duration);
        double runIn = file.get("run_in")
                .filter(node -> !NO_TIME.matcher(node.text().strip()).matches())
                .map(reader::position)
                .orElse(0.0);
        if (runIn >= end) {
            throw duration.error("The duration includes the run-in, so it must be longer.");
        }
        OptionalInt startYear = file.get("start_year").stream()
                .mapToInt(node -> (int) node.wholeNumber(0, 9999))
                .findAny();
        List<Stretch> used = reader.upTo((int) Math.ceil(end));
        file.require("cycle").items().stream()
                .skip(used.size())
                .forEach(late -> warnings.add(late.place(), "The model ends before cycles of this length begin."));
        return new Timeline(used, runIn, end, startYear);
    }

    /** Reads {@code 1 year}, or {@code [{length: 1 month, until: 1 year}, {length: 1 year}]}. */
    private void readCycles(Node cycle) {
        List<Node> items = cycle.items();
        if (items.isEmpty()) {
            throw cycle.error("This list is empty.");
        }
        for (int i = 0; i < items.size(); i++) {
            Node.Mapping spec = items.get(i).shortFor("length").requireOnly("length", "until");
            if (spec.has("until") == (i == items.size() - 1)) {
                throw spec.error("Each length but the last needs an 'until'. The last holds to the model's end.");
            }
            Span length = span(spec.require("length"));
            if (length.inCycles()) {
                throw notATime(spec.require("length"));
            }
            stretches.add(new Stretch(Integer.MAX_VALUE, length.years()));
            spec.get("until").ifPresent(this::endStretch);
        }
    }

    private void endStretch(Node until) {
        int last = stretches.size() - 1;
        int before = stretches.stream().limit(last).mapToInt(Stretch::cycles).sum();
        double cycles = position(until) - before;
        if (cycles <= 0) {
            throw until.error("'until' counts from the model's start, so it must be later than the one before.");
        }
        if (cycles != Math.rint(cycles)) {
            throw until.error("'" + until.text() + "' falls inside a cycle. Write " + (before + (int) Math.ceil(cycles))
                    + " cycles" + (cycles > 1 ? " or " + (before + (int) cycles) + " cycles." : "."));
        }
        stretches.set(last, new Stretch((int) cycles, stretches.get(last).cycleYears()));
    }

    /** How many cycles from the start a length of time ends. */
    private double position(Node node) {
        Span span = span(node);
        double position = Timeline.rounded(span.inCycles() ? span.count() : cyclesIn(span.years()));
        Limit.CYCLES.check(Math.ceil(position), node.place());
        return position;
    }

    private double cyclesIn(double years) {
        double cycles = 0;
        double left = years;
        for (Stretch stretch : stretches) {
            double within = left / stretch.cycleYears();
            if (within <= stretch.cycles()) {
                return cycles + within;
            }
            cycles += stretch.cycles();
            left -= stretch.cycles() * stretch.cycleYears();
        }
        return cycles;
    }

    private List<Stretch> upTo(int cycles) {
        List<Stretch> used = new ArrayList<>();
        int left = cycles;
        for (Stretch stretch : stretches) {
            if (left > 0) {
                used.add(new Stretch(Math.min(left, stretch.cycles()), stretch.cycleYears()));
                left -= Math.min(left, stretch.cycles());
            }
        }
        return used;
    }

    private static Span span(Node node) {
        Matcher written = SPAN.matcher(node.text().strip().toLowerCase(Locale.ROOT));
        if (!written.matches()) {
            throw notATime(node);
        }
        Span span = new Span(Numbers.parse(written.group(1)).orElse(Double.NaN), written.group(2));
        if (!(span.years() > 1e-6 && (span.inCycles() || span.years() < 1e6))) {
            throw notATime(node);
        }
        return span;
    }

    private static BadInputException notATime(Node node) {
        return node.error("Expected a length of time such as '1 year', '3 months', '2 weeks' or '1 day', but found '"
                + node.text() + "'.");
    }
}
