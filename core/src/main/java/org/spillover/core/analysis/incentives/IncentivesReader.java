package org.spillover.core.analysis.incentives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spillover.core.analysis.incentives.Incentives.Player;
import org.spillover.core.input.Node;
import org.spillover.core.input.Suggestion;
import org.spillover.core.model.parameter.ValueRange;
import org.spillover.core.study.design.Design;
import org.spillover.core.study.design.NamedInputs;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.table.Figures;
import org.spillover.core.valuation.ReportedMeasure;

/** Reads {@code incentives}. */
final class IncentivesReader {
    /** Every payoff is held at once: 32 MB of them. */
    private static final double MOST_FIGURES = 4e6;

    private final StudyDraft draft;
    private final Design design;
    private final List<String> measures;
    private final Map<Integer, String> deciders = new HashMap<>();

    IncentivesReader(StudyDraft draft) {
        this.draft = draft;
        this.design = draft.design();
        this.measures = ReportedMeasure.of(design.model(), design.report()).stream()
                .map(ReportedMeasure::name)
                .toList();
    }

    Optional<Incentives> read(Node written) {
        if (written.mapping().entries().isEmpty()) {
            throw written.error("Name each payer with the levers that it decides: {private: {decides: [LEVER]}}.");
        }
        List<Player> players = new ArrayList<>();
        written.mapping().entries().forEach(entry -> draft.problems().check(() -> players.add(player(entry))));
        double cases =
                (double) design.grid().points() * (design.scenarios().names().size() - 1);
        double most = Math.floor(MOST_FIGURES / Game.footprint(players.size()));
        if (cases > most) {
            throw written.error("With these payers, 'incentives' weighs at most " + Figures.rounded(most)
                    + " cases, and this study has " + Figures.rounded(cases) + ". Give the levers fewer values.");
        }
        if (!measures.contains(ReportedMeasure.NET_SOCIAL_VALUE)) {
            draft.warnings()
                    .add(
                            written.place(),
                            "What is best for society needs a measure 'qalys' and a qaly_value in the report.");
        }
        return Optional.of(new Incentives(List.copyOf(players)));
    }

    private Player player(Node.Entry entry) {
        design.payer(entry.key());
        Node.Mapping player = entry.value().mapping().allowOnly(draft.problems(), "decides", "horizon", "qaly_value");
        Node decides = player.require("decides");
        if (decides.items().isEmpty()) {
            throw decides.error("Name at least one lever that '" + entry.name() + "' decides.");
        }
        Optional<Node> horizon = player.get("horizon");
        horizon.ifPresent(years -> design.model().timeline().checkHorizon(years.number(), years.place()));
        return new Player(
                entry.name(),
                decides.items().stream().map(name -> lever(name, entry.name())).toList(),
                horizon.map(years -> OptionalDouble.of(years.number())).orElse(OptionalDouble.empty()),
                player.get("qaly_value").map(this::qalyValue).orElse(0.0));
    }

    private int lever(Node name, String payer) {
        int axis = design.grid().names().indexOf(name.text());
        List<String> levers =
                design.grid().levers().stream().map(NamedInputs::name).toList();
        if (axis >= 0 && !levers.contains(name.text())) {
            throw name.error("'" + name.text() + "' is in the grid, which moves the baseline too. Put it in 'levers'.");
        }
        if (axis < 0) {
            throw name.error(
                    levers.isEmpty()
                            ? "The study has no levers. Add 'levers: {" + name.text() + ": [VALUES]}'."
                            : Suggestion.unknown("lever", name.text(), levers));
        }
        String other = deciders.putIfAbsent(axis, payer);
        if (other != null) {
            throw name.error("'" + other + "' decides '" + name.text() + "' already. A lever has one owner.");
        }
        return axis;
    }

    private double qalyValue(Node written) {
        double value = ValueRange.numbers(0, Double.POSITIVE_INFINITY, false).parse("qaly_value", written);
        if (value > 0 && !measures.contains(ReportedMeasure.QALYS)) {
            throw written.error("The model has no measure 'qalys' to put a value on.");
        }
        return value;
    }
}
