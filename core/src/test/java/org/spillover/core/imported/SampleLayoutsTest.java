package org.spillover.core.imported;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One sample as other tools write it. A bar ends a line, and an ampersand a file. */
class SampleLayoutsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Iteration,Pill_Cost,Pill_Eff,Surgery_Cost,Surgery_Eff|1,100,1,500,2|2,300,2,900,3",
                "PSA report|Iteration,Cost (Pill),Eff (Pill),Cost (Surgery),Eff (Surgery),Incr Cost,c_drug|1,100,1,500,2,400,7|2,300,2,900,3,600,8",
                "\"\",\"cost.Pill\",\"cost.Surgery\",\"effectiveness.Pill\",\"effectiveness.Surgery\"|\"1\",100,500,1,2|\"2\",300,900,2,3",
                "e.Pill,e.Surgery,c.Pill,c.Surgery|1,2,100,500|2,3,300,900",
                ",Pill,,Surgery,|Iteration,Cost,Eff,Cost,Eff|1,100,1,500,2|2,300,2,900,3",
                "Sim,Costs,,QALYs,|,Pill,Surgery,Pill,Surgery|1,100,500,1,2|2,300,900,2,3",
                "cost,.cost,.effect,.strategy_names,.index|7,100,1,Pill,1|7,300,2,Pill,2|7,500,2,Surgery,1|7,900,3,Surgery,2",
                "Strategy,Cost,Effectiveness,Sim|Pill,100,1,1|Pill,300,2,2|Surgery,500,2,1|Surgery,900,3,2",
                "Pill,Surgery|100,500|300,900&Surgery,Pill|2,1|3,2",
                "sim,Pill,Surgery|1,100,500|2,300,900&sim,Pill,Surgery|2,2,3|1,1,2",
                "category,dr,sample,strategy_id,grp_id,costs|drug,0.03,1,Pill,1,5|total,0.03,1,Pill,1,100|total,0.03,2,Pill,1,300"
                        + "|total,0.03,1,Surgery,1,500|total,0.03,2,Surgery,1,900&sample,strategy_id,grp_id,dr,qalys"
                        + "|1,Pill,1,0.03,1|2,Pill,1,0.03,2|1,Surgery,1,0.03,2|2,Surgery,1,0.03,3"
            })
    void sameFrontier(String files) {
        assertThat(frontier(files))
                .extracting("strategy", "cost", "effect", "icer")
                .containsExactly(tuple("Pill", 200.0, 1.5, null), tuple("Surgery", 700.0, 2.5, 500.0));
    }

    @Test
    void aStrategyMayBeCalledTreatment() {
        assertThat(frontier("Control,Treatment|0,10&Control,Treatment|1,3"))
                .extracting("strategy", "icer")
                .containsExactly(tuple("Control", null), tuple("Treatment", 5.0));
    }

    @Test
    void aSampleHasIntervals() {
        Map<String, Object> pill = frontier("strategy,draw,cost,effect|p,1,10,1|p,2,20,2|p,3,30,3|p,4,40,4|p,5,50,5")
                .get(0);

        Map.of("cost_low", 11.0, "cost_high", 49.0, "effect_low", 1.1, "effect_high", 4.9)
                .forEach(
                        (column, value) -> assertThat((Double) pill.get(column)).isCloseTo(value, within(1e-12)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '"', textBlock = """
            Pill,Surgery|100,500                      > or a file of costs and one of effects
            A_cost,A_eff,B_cost|1,2,3                 > There is no effect for 'B', which has its cost.
            A,B|1,2|3,4&A,B|1,2                       > There is no effect for draw 2
            A,B|1,2&A,C|1,2                           > There is no cost for 'C'
            A_qaly,B_qaly|1,2&A_cost,B_cost|1,2       > Give the costs first
            strategy,cost,DALYs|A,1,2                 > Say --better lower
            run,A_cost,A_eff|1,1,2|2,3,4|Mean,2,3     > sums up the draws
            """)
    void refused(String files, String message) {
        assertThatThrownBy(() -> frontier(files)).hasMessageContaining(message);
    }

    private static List<Map<String, Object>> frontier(String files) {
        List<SampleFile> each = Arrays.stream(files.split("&", -1))
                .map(text ->
                        new SampleFile("sample.csv", text.replace('|', '\n').getBytes(UTF_8)))
                .toList();
        return Imported.from(each).table("frontier", OptionalDouble.empty()).toList();
    }
}
