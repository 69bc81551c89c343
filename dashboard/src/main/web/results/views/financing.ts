import { html, nothing, type TemplateResult } from "lit";
import type { Estimate, Rule } from "../../api/results";
import { rankedBars } from "../../charts/bars";
import { flows } from "../../charts/flows";
import { lineChart } from "../../charts/lines";
import { seriesColour, seriesDash } from "../../charts/palette";
import { columnsTable } from "../../shell/widgets";
import { Unit } from "../../text/unit";
import { inSentence, payerLabel, percent } from "../../text/words";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { type Dated, figure, type TotalsRow } from "../rows";
import type { View } from "../view";
import { dateOf, years } from "./over-time";

type PaymentRow = Estimate<"moved" | "delta"> & Pick<Rule, "from" | "to" | "kind" | "amount"> & { rule: number };

interface RiskRow extends Dated {
  payer: string;
  kind: "above" | "extra_above";
  amount: number;
  probability: number;
  probability_so_far: number;
}

/** Who pays whom, and each payer's chance of passing its budget. */
export const financing: View = {
  name: "financing",
  label: "Financing",
  tables: ["financing", "budget-risk"],
  controls: (lens) => [
    "scenario",
    "grid",
    "financing",
    ...(lens.has("financing") ? (["horizon", "discount", "interval"] as const) : []),
  ],
  panels: (lens) => [
    lens.has("financing") ? [payments(lens), borne(lens)] : nothing,
    lens.has("budget-risk") ? risk(lens) : nothing,
  ],
};

function ruleInWords({ money }: Lens, { from, to, kind, amount }: PaymentRow): string {
  const [first, second] = [payerLabel(from), payerLabel(to)];
  if (kind === "share") return `${second} takes ${percent(amount)} from ${first}`;
  if (kind === "above") return `${second} takes what ${first} spends above ${money.long(amount)} a year`;
  return `${first} pays ${second} ${money.long(amount)} a year in place of the cost`;
}

function scope(lens: Lens, rule: Rule | undefined): string {
  const costs = rule?.of.map((name) => inSentence(lens.measure(name).label)).join(", ");
  const parts = [
    costs ? `Of ${costs}` : "Of every cost",
    rule?.scenarios.join(", "),
    rule?.years.map((span) => `years ${span}`).join(", "),
  ];
  return parts.filter(Boolean).join("; ");
}

function payments(lens: Lens): TemplateResult[] {
  const { column, control } = lens.valueOrChange("financing_as", "value");
  const cell = column === "value" ? "moved" : "delta";
  const shared = { table: "financing", query: lens.query({ scenario: lens.scenario, horizon: lens.horizon }) };
  const valued = `${lens.span}, ${lens.discounting}.`;
  const party = (payer: string) => ({ name: payerLabel(payer), colour: lens.payerColour(payer) });
  const chart = panel<PaymentRow>(lens, {
    ...shared,
    id: "flows",
    title: "Who pays whom",
    notes: [
      `${column === "delta" ? lens.comparison : lens.scenario}, ${valued}`,
      "Money runs from left to right: the payer on the left takes over costs of the one on the right.",
      lens.holding(),
      lens.study.draws ? "Means over the draws." : "",
    ],
    controls: [control],
    none: "No rule holds in this scenario.",
    show(rows) {
      const moving = rows.flatMap((row) => {
        const amount = row[cell] ?? 0;
        const [giver, taker] = amount > 0 ? [row.to, row.from] : [row.from, row.to];
        return amount
          ? [{ from: party(giver), to: party(taker), amount: Math.abs(amount), label: ruleInWords(lens, row) }]
          : [];
      });
      return moving.length ? flows(moving, lens.money) : html`<p class="waiting">No rule moves any money.</p>`;
    },
  });
  const amount = (row: PaymentRow, name: "moved" | "delta", write: (amount: number | null) => string) => {
    const { value, low, high } = figure(row, name);
    return html`${write(value)}<small>${lens.money.interval(low, high)}</small>`;
  };
  const change = {
    head: `Against ${lens.study.baseline}`,
    number: true,
    cell: (row: PaymentRow) => amount(row, "delta", lens.money.change),
  };
  const table = panel<PaymentRow>(lens, {
    ...shared,
    id: "rules",
    title: "The rules, in order",
    notes: [`${lens.scenario}, ${valued}`, lens.holding(), lens.bands],
    none: "No rule holds in this scenario.",
    show: (rows) =>
      columnsTable("The rules, in order", rows, [
        {
          head: "Rule",
          cell: (row) =>
            html`${ruleInWords(lens, row)}<small>${scope(lens, lens.study.report.financing[row.rule - 1])}</small>`,
        },
        { head: "Cost moved", number: true, cell: (row) => amount(row, "moved", lens.money.short) },
        ...(lens.compares ? [change] : []),
      ]),
  });
  return [chart, table];
}

function borne(lens: Lens): TemplateResult {
  const column = lens.compares ? "delta" : "value";
  return panel<TotalsRow>(lens, {
    id: "borne",
    title: "What each payer bears in the end",
    notes: [`${lens.comparison}, ${lens.span}, ${lens.discounting}, after every rule.`, lens.holding(), lens.bands],
    table: "totals",
    query: lens.query({ scenario: lens.scenario, horizon: lens.horizon, measure: "total_cost", ...lens.wholeRows }),
    show(rows) {
      const bars = rows
        .filter((row) => lens.payers.includes(row.payer))
        .map((row) => ({ ...figure(row, column), name: payerLabel(row.payer), colour: lens.payerColour(row.payer) }));
      return rankedBars(bars, lens.compares ? "Change in total cost" : "Total cost", lens.money);
    },
  });
}

function risk(lens: Lens): TemplateResult {
  const when = lens.filter("risk", "Passed", [
    { value: "probability", label: "In the year" },
    { value: "probability_so_far", label: "In any year so far" },
  ]);
  const column = when.value as "probability" | "probability_so_far";
  const name = (row: RiskRow): string =>
    `${payerLabel(row.payer)}: ${lens.money.short(row.amount)}${row.kind === "above" ? "" : " extra"}`;
  return panel<RiskRow>(lens, {
    id: "budget-risk",
    title: "The chance of passing a budget",
    notes: [
      `${lens.scenario}. The share of draws in which a year's cost, not discounted, passes the amount`,
      column === "probability" ? "in that year." : "in any year so far.",
      lens.holding(),
    ],
    table: "budget-risk",
    query: lens.query({ scenario: lens.scenario }),
    controls: [when.control],
    show(rows) {
      const lines = [...new Set(rows.map(name))].map((one, index) => ({
        name: one,
        colour: seriesColour(index),
        dash: seriesDash(index),
        points: rows.filter((row) => name(row) === one).map((row) => ({ x: dateOf(row), y: row[column] })),
      }));
      const y = { label: "Chance", unit: Unit.of("share", lens.study.model.currency), max: 1 };
      return lineChart({ lines, x: years(rows), y, height: 300 });
    },
  });
}
