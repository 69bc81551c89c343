import { badge, columnsTable } from "../../shell/widgets";
import { titled } from "../../text/words";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { perspective, planeOf } from "../perspective";
import type { View } from "../view";

interface WhatIfRow {
  what_if: string;
  scenario: string;
  cost_delta: number | null;
  effect_delta: number | null;
  icer: number | null;
  verdict: string | null;
}

const TONES: Record<string, "good" | "warn"> = {
  dominant: "good",
  "cost-effective": "good",
  saves: "good",
  dominated: "warn",
  "not cost-effective": "warn",
  pays: "warn",
};

export const whatIf: View = {
  name: "what-if",
  label: "What if",
  tables: ["what-if"],
  controls: () => ["scenario", "perspective", "horizon", "discount", "qaly_value", "grid"],
  panels,
};

function panels(lens: Lens): unknown {
  const { query, note } = perspective(lens);
  const title = "The result under other assumptions";
  return panel<WhatIfRow>(lens, {
    id: "what-if",
    title,
    notes: [
      `${lens.comparison}.`,
      note,
      "A what-if changes both scenarios, and may have its own horizon, rate or value of a QALY.",
      lens.effect?.name === "qalys" && lens.qalyValue
        ? `Otherwise a QALY is worth ${lens.money.long(lens.qalyValue)}.`
        : "",
      lens.study.draws ? "No input is drawn." : "",
    ],
    table: "what-if",
    query: lens.query({ ...query, scenario: lens.scenario }),
    show(rows) {
      const effect = planeOf(lens, "delta").x;
      const health = [
        { head: effect.label, number: true, cell: (row: WhatIfRow) => effect.unit.change(row.effect_delta) },
        { head: "ICER", number: true, cell: (row: WhatIfRow) => lens.money.short(row.icer) },
      ];
      return columnsTable(title, rows, [
        { head: "What if", cell: (row) => (row.what_if === "base case" ? "Base case" : row.what_if) },
        { head: "Change in total cost", number: true, cell: (row) => lens.money.change(row.cost_delta) },
        ...(lens.effect ? health : []),
        { head: "Verdict", cell: (row) => row.verdict && badge(titled(row.verdict), TONES[row.verdict] ?? "plain") },
      ]);
    },
  });
}
