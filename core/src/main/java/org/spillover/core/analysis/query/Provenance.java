package org.spillover.core.analysis.query;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.spillover.core.input.Numbers;
import org.spillover.core.model.Discount;
import org.spillover.core.model.Report;
import org.spillover.core.study.Effect;
import org.spillover.core.study.Study;

/** What made an answer, in enough detail to make it again. */
public final class Provenance {

    private Provenance() {}

    /** Names and values, in order. {@code seed} and {@code draws} are absent without draws. */
    public static Map<String, Object> of(Query query) {
        Study study = query.study();
        Report report = query.report();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("study", study.name());
        facts.put("study_digest", study.digest());
        facts.put("model", study.model().title());
        facts.put("model_digest", study.model().digest());
        if (query.hasDraws()) {
            facts.put("seed", study.seed());
            facts.put("draws", query.draws());
            facts.put("interval", query.interval().toString());
        }
        facts.put("runs", study.runs());
        facts.put("baseline", study.baseline());
        facts.put(
                "horizons",
                query.periods().stream()
                        .map(report.horizons()::get)
                        .map(Numbers::format)
                        .collect(joining(", ")));
        facts.put("cost_discount", inWords(report.costs()));
        facts.put("health_discount", inWords(report.health()));
        report.qalyValue().ifPresent(value -> facts.put("qaly_value", value));
        query.effect()
                .filter(Effect::isAverted)
                .ifPresent(effect -> facts.put("effect", query.measureNames().get(effect.measure()) + " averted"));
        if (query.arguments().has("payer")) {
            facts.put("payer", String.join(", ", query.parties()));
        }
        if (!query.remarks().isEmpty()) {
            facts.put("remarks", String.join(" ", query.remarks()));
        }
        String asked = query.arguments().names().stream()
                .filter(name -> !name.equals("format") && !name.equals("provenance"))
                .flatMap(name -> query.arguments().asTyped(name).stream().map(value -> name + "=" + value))
                .collect(joining("&"));
        if (!asked.isEmpty()) {
            facts.put("query", asked);
        }
        return facts;
    }

    /** Such as {@code 3.5%, then 3% from year 31}. */
    public static String inWords(Discount discount) {
        return discount.bands().stream()
                .map(band -> BigDecimal.valueOf(band.rate())
                                .movePointRight(2)
                                .stripTrailingZeros()
                                .toPlainString() + "%" + (band.fromYear() > 1 ? " from year " + band.fromYear() : ""))
                .collect(joining(", then "));
    }
}
