package org.spillover.core.analysis.incentives;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spillover.core.analysis.Analysis;
import org.spillover.core.analysis.AnalysisTable;
import org.spillover.core.analysis.Fields;
import org.spillover.core.analysis.Need;
import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.input.Node;
import org.spillover.core.study.Study;
import org.spillover.core.study.StudyPart;
import org.spillover.core.study.read.PartReader;
import org.spillover.core.study.read.StudyDraft;
import org.spillover.core.table.Table;
import org.spillover.core.table.TextPage;

/** What each payer would choose for itself. */
public final class IncentivesAnalysis implements Analysis, PartReader {
    private static final Need FIGURES = query -> query.study()
            .part(Incentives.class)
            .flatMap(incentives -> Game.figures(incentives, query).lack());

    @Override
    public String key() {
        return "incentives";
    }

    @Override
    public Optional<? extends StudyPart> read(Node written, StudyDraft draft) {
        return new IncentivesReader(draft).read(written);
    }

    @Override
    public List<AnalysisTable> tables() {
        return List.of(AnalysisTable.of(
                "incentives",
                IncentivesAnalysis::table,
                Need.part(Incentives.class, "'levers:' and 'incentives:', such as '{private: {decides: [LEVER]}}'"),
                Need.COMPARISON,
                FIGURES));
    }

    @Override
    public Map<String, Object> describe(Study study) {
        return study.part(Incentives.class)
                .map(part -> part.players().stream()
                        .map(player -> describe(player, study))
                        .toList())
                .map(payers -> Map.<String, Object>of(key(), Map.of("payers", payers)))
                .orElse(Map.of());
    }

    /** The names of the levers that some payer decides. */
    public static List<String> decided(Study study) {
        return study.part(Incentives.class).stream()
                .flatMap(part -> part.players().stream())
                .flatMap(player -> player.axes().stream())
                .map(study.grid().names()::get)
                .toList();
    }

    private static Object describe(Incentives.Player player, Study study) {
        return new Fields()
                .put("payer", player.payer())
                .put(
                        "decides",
                        player.axes().stream().map(study.grid().names()::get).toList())
                .putNumber("horizon", player.horizon())
                .put("qaly_value", player.qalyValue())
                .map();
    }

    @Override
    public void summarise(Query query, MainRuns runs, TextPage page) throws IOException {
        Optional<Incentives> incentives = query.study().part(Incentives.class);
        Optional<String> lack = FIGURES.lack(query);
        if (lack.isPresent()) {
            page.paragraph("Incentives are left out: " + lack.get() + ".");
        } else if (incentives.isPresent()) {
            for (int scenario : query.compared()) {
                Game game = new Game(incentives.get(), query, runs, scenario);
                new IncentivesSummary(incentives.get(), query, scenario, game).writeTo(page);
            }
        }
    }

    private static Table table(Query query, MainRuns runs) {
        Incentives incentives = query.study().part(Incentives.class).orElseThrow();
        List<String> payers = query.payers();
        return query.header("scenario")
                .add("payer", "payoff", "regret", "equilibrium", "social_best", "net_social_value", "value_lost")
                .over(rows -> query.compared().forEach(scenario -> {
                    Game game = new Game(incentives, query, runs, scenario);
                    query.page().stream().filter(game::isKnown).forEach(point -> {
                        for (int player = 0; player < incentives.players().size(); player++) {
                            String payer = incentives.players().get(player).payer();
                            if (payers.contains(payer)) {
                                addFigures(
                                                query.row(
                                                                query.study()
                                                                        .scenarios()
                                                                        .get(scenario),
                                                                point)
                                                        .add(payer),
                                                game,
                                                player,
                                                point)
                                        .to(rows);
                            }
                        }
                    });
                }));
    }

    private static TableRow addFigures(TableRow row, Game game, int player, int point) {
        return row.add(game.payoff(player, point), game.regret(player, point), game.isEquilibrium(point))
                .add(
                        game.hasSocialValue() ? game.valueLost(point) == 0 : null,
                        game.socialValue(point),
                        game.valueLost(point));
    }
}
