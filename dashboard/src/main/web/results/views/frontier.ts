import { frontierChart } from "../../charts/scatter";
import { badge, columnsTable } from "../../shell/widgets";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { perspective, planeOf } from "../perspective";
import type { View } from "../view";

interface FrontierRow {
  strategy: string;
  cost: number;
  effect: number;
  status: "frontier" | "dominated" | "extendedly-dominated";
  icer: number | null;
  versus: string | null;
  incremental_cost: number | null;
  incremental_effect: number | null;
}

const STATUS = { frontier: "On the frontier", dominated: "Dominated", "extendedly-dominated": "Extendedly dominated" };

export const frontier: View = {
  name: "frontier",
  label: "Frontier",
  tables: ["frontier"],
  needs: (lens) => lens.compares,
  controls: () => ["perspective", "horizon", "discount", "grid"],
  panels,
};

function panels(lens: Lens): unknown {
  const { query, note } = perspective(lens);
  const plane = planeOf(lens, "value");
  const shared = { table: "frontier", query: lens.query(query) };
  const chart = panel<FrontierRow>(lens, {
    ...shared,
    id: "frontier",
    title: "The efficient frontier",
    notes: ["The line joins the scenarios that buy health most cheaply; hollow ones are beaten by others.", note],
    show: (rows) =>
      frontierChart(
        rows.map((row) => ({
          name: row.strategy,
          colour: lens.scenarioColour(row.strategy),
          spot: [row.effect, row.cost],
          efficient: row.status === "frontier",
          verdict:
            row.icer === null
              ? { label: STATUS[row.status], text: "" }
              : { label: `ICER against ${row.versus ?? ""}`, text: lens.money.short(row.icer) },
        })),
        plane,
      ),
  });
  const table = panel<FrontierRow>(lens, {
    ...shared,
    id: "icers",
    title: "Incremental cost-effectiveness",
    notes: ["Cheapest first.", note],
    show(rows) {
      const cost = lens.money.apart(rows.map((row) => row.cost));
      const effect = plane.x.unit.apart(rows.map((row) => row.effect));
      return columnsTable("Incremental cost-effectiveness", rows, [
        { head: "Scenario", cell: (row) => row.strategy },
        { head: plane.y.label, number: true, cell: (row) => cost(row.cost) },
        { head: plane.x.label, number: true, cell: (row) => effect(row.effect) },
        { head: "Against", cell: (row) => row.versus },
        { head: "Extra cost", number: true, cell: (row) => lens.money.change(row.incremental_cost) },
        { head: "Extra health", number: true, cell: (row) => plane.x.unit.change(row.incremental_effect) },
        { head: "ICER", number: true, cell: (row) => lens.money.short(row.icer) },
        { head: "Status", cell: (row) => badge(STATUS[row.status], row.status === "frontier" ? "good" : "plain") },
      ]);
    },
  });
  return [chart, table];
}
