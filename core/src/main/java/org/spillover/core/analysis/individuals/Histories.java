package org.spillover.core.analysis.individuals;

import org.spillover.core.analysis.query.Query;
import org.spillover.core.engine.PersonEvent;
import org.spillover.core.model.Dimension;
import org.spillover.core.model.Trait;
import org.spillover.core.run.PersonRunner;
import org.spillover.core.study.Study;
import org.spillover.core.table.Table;

/** Every move of a few people, made again from their numbers. */
record Histories(Query query) {
    private static final int USUAL_PEOPLE = 5;
    private static final int MOST_PEOPLE = 100;

    Table table() {
        Study study = query.study();
        int all = study.individuals().orElseThrow().people();
        long first = query.arguments().whole("person", 1, all).orElse(1L) - 1;
        long asked = query.arguments()
                .whole("people", 1, MOST_PEOPLE)
                .orElse(query.arguments().has("person") ? 1L : USUAL_PEOPLE);
        int count = (int) Math.min(asked, all - first);
        Remaking.requireLittle(query, study.individuals().orElseThrow().interacting() ? all : count);
        return query.header("scenario")
                .add("person", "time", "flow", "state")
                .named(
                        "dimension",
                        study.model().dimensions().stream().map(Dimension::name).toList())
                .named(
                        "trait",
                        study.model().dynamics().traits().stream()
                                .map(Trait::name)
                                .toList())
                .over(rows -> {
                    PersonRunner runner = new PersonRunner(study);
                    for (int at = 0; at < query.page().size(); at++) {
                        int point = query.page().get(at);
                        for (int scenario : query.scenarios()) {
                            for (PersonEvent event : runner.histories(point, scenario, first, count)) {
                                query.row(study.scenarios().get(scenario), point)
                                        .add(
                                                event.person() + 1,
                                                event.years(),
                                                event.flow(),
                                                event.state().name())
                                        .addAll(event.levels())
                                        .addAll(event.traits())
                                        .to(rows);
                            }
                        }
                    }
                });
    }
}
