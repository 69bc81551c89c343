package org.spillover.core.model.bind;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spillover.core.expression.Expression;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Node;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Problems;
import org.spillover.core.input.Suggestion;
import org.spillover.core.input.Words;
import org.spillover.core.input.sheet.OpenedFiles;
import org.spillover.core.model.Term;
import org.spillover.core.model.Timeline;
import org.spillover.core.model.curve.CompiledCurve;
import org.spillover.core.model.curve.Curve;
import org.spillover.core.model.curve.CurveFamily;
import org.spillover.core.model.curve.KaplanMeierTable;
import org.spillover.core.model.curve.PiecedCurves;
import org.spillover.core.model.curve.Quantity;

/** Reads a model's {@code curves}, each when an expression first names it. */
public final class NamedCurves {
    static final List<String> FUNCTIONS = List.of("survival", "from_curve");

    private static final List<String> OTHER_SOURCES = List.of("piecewise", "spline", "kaplan_meier", "curve");
    private static final List<String> CHANGES =
            List.of("unit", "then", "at", "cured", "hazard_ratio", "wanes", "floor");
    private static final List<String> UNITS = List.of("years", "months", "weeks", "days");
    private static final List<Double> UNITS_IN_A_YEAR = List.of(1.0, 12.0, 52.0, 365.0);

    private final Map<String, Node.Entry> written = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> underWay = new HashSet<>();
    private final OpenedFiles files;
    private final Clocks clocks;
    private final Problems warnings;

    public NamedCurves(Node.Mapping file, OpenedFiles files, Clocks clocks, Problems warnings) {
        file.entriesOf("curves").forEach(entry -> written.put(entry.name(), entry));
        this.files = files;
        this.clocks = clocks;
        this.warnings = warnings;
    }

    public void warnOfUnused() {
        written.forEach((name, entry) -> {
            if (!used.contains(name)) {
                warnings.add(entry.key().place(), "Nothing uses the curve '" + name + "'.");
            }
        });
    }

    /** {@code survival(CURVE, t)}, or {@code from_curve(CURVE, t)}: a cycle's chance, or in continuous time the hazard. */
    Term bind(Expression.Call call, Site site, Binder binder) {
        Calls.requireArity(call.function(), call.arguments().size(), 2, 2, site.place());
        if (!(call.arguments().get(0) instanceof Expression.Name name)) {
            throw site.error(call.function() + "(...) takes the name of a curve, then a time in years.");
        }
        Curve curve = new CurveUse(binder, site).named(new Node.Scalar(name.text(), site.place()));
        if (curve.end() + Timeline.ROUNDING < wholeRun()) {
            warnings.add(
                    site.place(),
                    "The curve '" + name.text() + "' ends at " + Numbers.format(curve.end())
                            + " years, before the model does. Continue it with 'then'.");
        }
        Terms terms = clocks.terms();
        Quantity time = new Quantity(binder.number(call.arguments().get(1), site), terms);
        if (call.function().equals("survival")) {
            return curve.survival(time);
        }
        if (!clocks.runsFreely(site.moment())) {
            return curve.chance(time, clocks.cycleLength(site.moment()));
        }
        CompiledCurve compiled = new CompiledCurve(curve, new Terms());
        return terms.curveRate(
                compiled,
                Stream.concat(Stream.of(time.term()), compiled.parameters().stream())
                        .toList());
    }

    private double wholeRun() {
        return clocks.timeline().start(clocks.timeline().cycles() + 1);
    }

    /** A curve's values are expressions, which mean what they mean where the curve is used. */
    private final class CurveUse {
        private final Binder binder;
        private final Site site;

        CurveUse(Binder binder, Site site) {
            this.binder = binder;
            this.site = site;
        }

        Curve named(Node name) {
            Node.Entry entry = written.get(name.text());
            if (entry == null) {
                throw name.error(Suggestion.unknown("curve", name.text(), List.copyOf(written.keySet())));
            }
            used.add(entry.name());
            if (!underWay.add(entry.name())) {
                throw name.error("The curve '" + entry.name() + "' is made from itself.");
            }
            try {
                Limit.EXPRESSION_DEPTH.check(10.0 * underWay.size(), name.place());
                return read(entry.value().mapping());
            } finally {
                underWay.remove(entry.name());
            }
        }

        private Curve read(Node.Mapping spec) {
            List<String> sources = Stream.concat(
                            Stream.of(CurveFamily.values()).map(CurveFamily::toString), OTHER_SOURCES.stream())
                    .toList();
            only(spec, Stream.concat(sources.stream(), CHANGES.stream()).toList());
            List<String> given = sources.stream().filter(spec::has).toList();
            if (given.size() != 1) {
                throw spec.error("A curve is exactly one of: " + String.join(", ", sources) + ".");
            }
            requireWith(spec, "at", "then");
            requireWith(spec, "wanes", "hazard_ratio");
            Curve curve = source(given.get(0), spec.require(given.get(0)));
            if (spec.has("unit")) {
                Node unit = spec.require("unit");
                curve = curve.withUnitsInAYear(
                        UNITS_IN_A_YEAR.get(Words.require("unit", unit.text(), UNITS, unit.place())));
            }
            if (spec.has("then")) {
                boolean atItsEnd = !spec.has("at") && Double.isFinite(curve.end());
                curve = curve.then(
                        named(spec.require("then")),
                        atItsEnd ? clocks.terms().constant(curve.end()) : steady(spec.require("at")));
            }
            if (spec.has("cured")) {
                curve = curve.cured(steady(spec.require("cured")));
            }
            if (spec.has("hazard_ratio")) {
                curve = withRatio(curve, steady(spec.require("hazard_ratio")), spec.get("wanes"));
            }
            return spec.has("floor") ? curve.floored(yearlyRates(spec.require("floor"))) : curve;
        }

        private Curve source(String kind, Node value) {
            return switch (kind) {
                case "curve" -> named(value);
                case "kaplan_meier" -> KaplanMeierTable.read(value, files);
                case "piecewise" -> {
                    Node.Mapping spec = only(value.mapping(), List.of("from", "rate"));
                    List<Double> starts = rising(spec.require("from"), 1);
                    if (starts.get(0) != 0) {
                        throw spec.require("from").error("The first piece starts at 0.");
                    }
                    yield PiecedCurves.exponential(starts, onePer(starts, spec.require("rate"), "piece"));
                }
                case "spline" -> {
                    Node.Mapping spec = only(value.mapping(), List.of("knots", "gamma", "scale"));
                    List<Double> knots = rising(spec.require("knots"), 2);
                    PiecedCurves.Scale scale = spec.get("scale")
                            .map(word -> Words.choose("scale", word, List.of(PiecedCurves.Scale.values())))
                            .orElse(PiecedCurves.Scale.HAZARD);
                    yield PiecedCurves.spline(
                            scale, knots, onePer(knots, spec.require("gamma"), "knot, the outer two included"));
                }
                default -> {
                    CurveFamily family = CurveFamily.valueOf(kind.toUpperCase(Locale.ROOT));
                    Node.Mapping spec = only(value.mapping(), family.parameters());
                    yield family.with(family.parameters().stream()
                            .map(spec::require)
                            .map(this::steady)
                            .toList());
                }
            };
        }

        private Curve withRatio(Curve curve, Term ratio, Optional<Node> wanes) {
            return wanes.map(node -> only(node.mapping(), List.of("from", "to")))
                    .map(span -> curve.waning(ratio, steady(span.require("from")), steady(span.require("to"))))
                    .orElseGet(() -> curve.scaled(ratio));
        }

        /** The expression once for each year, with {@code t} as the years gone on the curve's clock. */
        private List<Term> yearlyRates(Node floor) {
            int years = (int) Math.ceil(wholeRun() - Timeline.ROUNDING);
            Limit.EXPRESSION_DEPTH.check(years, floor.place());
            return IntStream.range(0, years)
                    .mapToObj(year -> steady(
                            floor, Map.of("t", Value.number(clocks.terms().constant(year)))))
                    .toList();
        }

        private List<Term> onePer(List<Double> times, Node values, String what) {
            if (values.items().size() != times.size()) {
                throw values.error("Give one for each " + what + ": " + times.size() + ", not "
                        + values.items().size() + ".");
            }
            return values.items().stream().map(this::steady).toList();
        }

        private Term steady(Node value) {
            return steady(value, Map.of());
        }

        private Term steady(Node value, Map<String, Value> arguments) {
            Term term =
                    binder.number(binder.parse(value), site.at(value.place()).with(arguments));
            if (term.moment() > Term.PER_RUN) {
                throw value.error("A curve cannot change during a run, but this does."
                        + (arguments.isEmpty() ? "" : " Write it with t, as in death_rate[age: start_age + t]."));
            }
            return term;
        }
    }

    private static List<Double> rising(Node list, int least) {
        List<Double> values = list.items().stream().map(Node::number).toList();
        if (values.size() < least
                || IntStream.range(1, values.size()).anyMatch(at -> values.get(at) <= values.get(at - 1))) {
            throw list.error("Give " + least + " or more numbers, in rising order.");
        }
        return values;
    }

    private static void requireWith(Node.Mapping spec, String key, String other) {
        if (spec.has(key) && !spec.has(other)) {
            throw spec.require(key).error("'" + key + "' belongs with '" + other + "'.");
        }
    }

    private static Node.Mapping only(Node.Mapping spec, List<String> keys) {
        return spec.requireOnly(keys.toArray(String[]::new));
    }
}
