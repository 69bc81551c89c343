import { nothing } from "lit";
import { frontierChart } from "../charts/scatter";
import { badge, columnsTable } from "../shell/widgets";
import { plain } from "../text/words";
import type { Lens } from "./lens";
import { panel } from "./panel";
import { perspective, planeOf } from "./perspective";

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

export function frontier(lens: Lens): unknown {
  if (!lens.has("frontier") || !lens.compares) return nothing;
  const { control, query, note } = perspective(lens);
  const plane = planeOf(lens);
  const shared = { table: "frontier", query: lens.query(query) };
  const chart = panel<FrontierRow>(lens, {
    ...shared,
    id: "frontier",
    title: "The efficient frontier",
    notes: ["The line joins the scenarios that buy health most cheaply; hollow ones are beaten by others.", note],
    controls: [control],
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
    show: (rows) =>
      columnsTable("Incremental cost-effectiveness", rows, [
        { head: "Scenario", cell: (row) => row.strategy },
        { head: plane.cost.label, number: true, cell: (row) => lens.money.short(row.cost) },
        { head: plane.effect.label, number: true, cell: (row) => plain(row.effect) },
        { head: "Against", cell: (row) => row.versus },
        { head: "Extra cost", number: true, cell: (row) => lens.money.change(row.incremental_cost) },
        { head: "Extra health", number: true, cell: (row) => plane.effect.unit.change(row.incremental_effect) },
        { head: "ICER", number: true, cell: (row) => lens.money.short(row.icer) },
        { head: "Status", cell: (row) => badge(STATUS[row.status], row.status === "frontier" ? "good" : "plain") },
      ]),
  });
  return [chart, table];
}
