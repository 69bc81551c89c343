package org.spillover.core.answers.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spillover.core.answers.Analyses;
import org.spillover.core.answers.StudyContents;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.input.BadInputException;
import org.spillover.core.table.Table;

/** A report of a study with {@code best} is about the policy chosen, unless the query names another. */
record BestPolicy(Subject subject, Question asked) {
    private static final String BEST = "best";

    /** The query, with the scenario and grid point of that policy. With {@code for_each}, the one nearest the usual point. */
    Question addedToTheQuery(Tables tables) {
        if (!StudyContents.tables(subject.study()).contains(BEST)) {
            return asked;
        }
        Map<String, String> usual = new LinkedHashMap<>(Map.of("scenario", subject.scenario()));
        subject.point().forEach((axis, value) -> usual.put("grid." + axis, value));
        Optional<Map<String, String>> best = chosen(tables, List.copyOf(usual.keySet()))
                .filter(policy -> differences(policy, usual).noneMatch(asked.parameters()::containsKey))
                .min(Comparator.comparingLong(policy -> differences(policy, usual)
                        .filter(name -> !isLever(name))
                        .count()));
        Question question = asked;
        for (Map.Entry<String, String> choice : best.orElse(Map.of()).entrySet()) {
            question = question.with(choice.getKey(), choice.getValue());
        }
        return question;
    }

    /** @param filters the names of the columns that follow the rank, as query parameters */
    private Stream<Map<String, String>> chosen(Tables tables, List<String> filters) {
        Question first = asked.without(filters.toArray(String[]::new))
                .without("payer", "measure")
                .with("limit", "1");
        List<Map<String, String>> policies = new ArrayList<>();
        try {
            Table table = tables.table(TableName.parse(BEST), Analyses.query(subject.study(), first.parameters()));
            int feasible = table.columns().indexOf("feasible");
            table.forEach(row -> {
                if (Boolean.TRUE.equals(row.get(feasible))
                        && !subject.study().baseline().equals(row.get(1))) {
                    Map<String, String> policy = new LinkedHashMap<>();
                    filters.forEach(filter -> policy.put(filter, String.valueOf(row.get(1 + policy.size()))));
                    policies.add(policy);
                }
            });
        } catch (BadInputException refused) {
            // The report's own card for the table says why.
            return Stream.empty();
        }
        return policies.stream();
    }

    private static Stream<String> differences(Map<String, String> policy, Map<String, String> usual) {
        return usual.entrySet().stream()
                .filter(own -> !own.getValue().equals(policy.get(own.getKey())))
                .map(Map.Entry::getKey);
    }

    private boolean isLever(String filter) {
        return subject.study().grid().axes().stream()
                .anyMatch(axis -> axis.lever() && filter.equals("grid." + axis.name()));
    }
}
