package org.spillover.core.analysis.calibration.posterior;

import static org.spillover.core.analysis.Asked.number;

import java.util.List;
import java.util.Map;
import org.spillover.core.analysis.Asked;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.answers.TableName;
import org.spillover.core.answers.Tables;
import org.spillover.core.run.LocalRuns;
import org.spillover.core.run.RunSource;
import org.spillover.core.study.Study;

/** A study whose search is made once, however many tables are asked of it. */
final class Calibrated {
    /** A share {@code p} falls ill in the one cycle. The formulas give targets any shape. */
    static final String MODEL = """
            title: One cycle
            cycle: 1 year
            duration: 1 year
            states: {well: {}, ill: {}}
            parameters: {p: {value: 0.2, min: 0}, a: 1, b: 1, c: 1, treated: false}
            start: {well: 1}
            steps:
              year:
                - {from: well, to: ill, probability: p}
            measures:
              share_ill: {kind: stock, people: {ill: 1}}
              of_a: {formula: a}
              total: {formula: a + b}
              product: {formula: a * b}
              square: {formula: a * a + 0 * c * treated}
            """;

    final Study study;
    private final Tables tables;

    Calibrated(Study study, RunSource source) {
        this.study = study;
        this.tables = Tables.of(study, source);
    }

    /** One thread starts no other, so there is nothing to close. */
    static Calibrated of(Study study) {
        return new Calibrated(study, new LocalRuns(study, 1));
    }

    static Calibrated of(String keys) {
        return of(study(keys));
    }

    static Study study(String keys) {
        return Asked.of(MODEL, "calibrate: {method: bayesian, " + keys + "}").study;
    }

    List<Map<String, Object>> rows(String table) {
        return tables.table(TableName.parse(table), Query.of(study)).toList();
    }

    double figure(int parameter, String column) {
        return number(rows("posterior").get(parameter), column);
    }

    double[] draws(String parameter) {
        return rows("posterior-draws").stream()
                .mapToDouble(row -> number(row, parameter))
                .toArray();
    }

    List<String> notes() {
        return rows("posterior-notes").stream()
                .map(row -> row.get("about") + " " + row.get("kind"))
                .toList();
    }
}
