package org.spillover.core.analysis.decision;

import org.spillover.core.analysis.estimate.MainRuns;
import org.spillover.core.analysis.query.Header;
import org.spillover.core.analysis.query.Query;
import org.spillover.core.analysis.query.TableRow;
import org.spillover.core.table.Table;

/** Which scenario to choose: the frontier of their means, and how sure that choice is. */
final class Decision {

    private final Query query;
    private final Strategies strategies;

    Decision(Query query, MainRuns mainRuns) {
        this.query = query;
        this.strategies = new Strategies(query, mainRuns);
    }

    public Table frontier() {
        Header header = query.header("strategy").addAll(Frontier.COLUMNS);
        return header.over(rows -> strategies.eachPoint(
                query.draws(),
                () -> new Expectations(strategies.names()),
                (means, point) -> means.addTo(rows, strategy -> query.row(strategy, point))));
    }

    public Table acceptability() {

        double[] qalyValues = Acceptability.qalyValues(query);
        Header header = new Header()
                .add("qaly_value", "strategy")
                .named("grid", query.study().grid().names())
                .addAll(Acceptability.COLUMNS);
        return header.over(rows -> strategies.eachPoint(
                query.draws(),
                () -> new Acceptability(strategies.names(), qalyValues),
                (curves, point) -> curves.addTo(rows, (value, strategy) -> curveRow(value, strategy, point))));
    }

    private TableRow curveRow(double qalyValue, String strategy, int point) {
        return new TableRow().add(qalyValue, strategy).addAll(query.page().cells(point));
    }
}
