package org.spillover.formats;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spillover.core.input.Problem;
import org.spillover.core.model.Model;
import org.spillover.core.model.parameter.Input;
import org.spillover.core.study.Study;

/** A model's tables as people type them: the keys and headings, which the reader of cells knows nothing of. */
class ModelTablesTest {
    private static final String MODEL = """
            cycle: 1 year
            duration: 2 years
            start_year: 2020
            dimensions: {risk_group: [low_risk, high_risk]}
            states: {well: {}}
            parameters: {price: {table: price.csv}}
            start: {well: 1}
            steps: {}
            measures: {life_years: {kind: health, per_year: 1}}
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "risk_group,calendar_year,price|low_risk,2020-2021,1200|high_risk,2020,0.5",
                "Risk Group;Calendar Year;Price;Remarks|Low risk;2020–2021;1.200 €;checked|HIGH-RISK;2020,0;50 %;",
                "Prices||risk_group\tcalendar_year\tvalue\tanything|high_risk\t２０２０\t.5\t7|low_risk\t2020 - 2021\t$1,200\t8"
            })
    void sameInputs(String table) {
        assertThat(inputs(table)).isEqualTo(Map.of("price.low_risk.2020-2021", 1200.0, "price.high_risk.2020", 0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '"', textBlock = """
            risk_group,price|low_risk,1|,2                > price.csv:3:1: Cell A3 (risk_group): The risk_group is missing
            risk_group,price|low_risk,1|Low Risk,2        > price.csv:3:1: The entry
            risk_group,price|low_risk,1                   > has no value for risk_group high_risk
            risk_group,price|low_risk,1|hihg_risk,2       > Did you mean 'high_risk'?
            risk_group,a,b|low_risk,1,2|high_risk,3,4     > Any of a, b could hold the values.
            risk_group,value,uncertanty|low_risk,1,x      > Unknown column 'uncertanty'. Did you mean 'uncertainty'?
            """)
    void refused(String table, String message) {
        assertThatThrownBy(() -> inputs(table)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma(cv: 10%)", "high"})
    void aWideTablesUncertaintyIsPassedOverWithAWarning(String written) {
        Model model = Samples.CLEAN
                .with(Samples.MODEL, MODEL.replace("price.csv", "price.csv, across: risk_group"))
                .with("price.csv", "year,low_risk,high_risk,uncertainty\n1,10,20," + written + "\n2,30,40,")
                .model();
        Study study = Samples.CLEAN
                .with(Samples.STUDY, "model: it\nuncertainty: {draws: 2, chance: true}")
                .study(Samples.STUDY, model);

        assertThat(study.drawnInputs()).isEmpty();
        assertThat(model.warnings())
                .map(Problem::toString)
                .anyMatch(warning -> warning.startsWith("price.csv:1:4: With 'across', this column is passed over."));
    }

    @Test
    void aCentralEuropeanTableIsNotMisreadInSilence() {
        Samples polish = Samples.CLEAN.with(
                Samples.MODEL, MODEL.replace("risk_group: [low_risk, high_risk]", "płeć: [męska, żeńska]"));
        Charset saved = Charset.forName("windows-1250");

        assertThat(polish.with("price.csv", "płeć;value\nmęska;1".getBytes(saved))
                        .model()
                        .warnings())
                .map(Problem::toString)
                .anyMatch(warning ->
                        warning.startsWith("price.csv:1:1: The column 'p³eæ' is passed over. Did you mean 'płeć'?"));
        Samples plainKey = Samples.CLEAN.with(Samples.MODEL, MODEL.replace("low_risk, high_risk", "męska, żeńska"));
        assertThatThrownBy(plainKey.with("price.csv", "risk_group;value\nmęska;1\nżeńska;2".getBytes(saved))::model)
                .hasMessageContaining("price.csv:3:1: Unknown risk_group '¿eñska'. Did you mean 'żeńska'?");
    }

    private static Map<String, Double> inputs(String table) {
        return Samples.CLEAN
                .with(Samples.MODEL, MODEL)
                .with("price.csv", table.replace('|', '\n'))
                .model()
                .inputs()
                .stream()
                .collect(toMap(Input::name, Input::value));
    }
}
