import { html, nothing, type TemplateResult } from "lit";
import { badge, type Column, columnsTable } from "../../shell/widgets";
import { Unit } from "../../text/unit";
import { brief, percentChange } from "../../text/words";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { inputLabels } from "../rows";
import type { View } from "../view";

type FittedRow = Record<"value" | "from" | "to", string | number | boolean> &
  Record<"unfitted_loss" | "loss", number | null> & { parameter: string; at_bound: boolean; converged: boolean };

type TargetRow = Record<"value" | "unfitted" | "fitted" | "difference" | "relative_difference", number | null> & {
  target: string;
  role: "fitted" | "held-out";
  unit: string;
  /** Takes the place of `unit` where a grid parameter has that name. */
  "target.unit"?: string;
};

/** The values that a calibration found, and how near they bring its targets. */
export const calibration: View = {
  name: "calibration",
  label: "Calibration",
  tables: ["calibration"],
  controls: () => ["grid"],
  panels: (lens) => [fittedInputs(lens), targets(lens)],
};

function fittedInputs(lens: Lens): TemplateResult {
  return panel<FittedRow>(lens, {
    id: "calibrated",
    title: "Calibrated inputs",
    notes: [
      "The study's other results do not use these values. Another study can set them from the CSV.",
      lens.point(),
    ],
    table: "calibrated",
    query: lens.asSearched,
    async show(rows, read) {
      const label = await inputLabels(lens, read);
      const table = columnsTable("Calibrated inputs", rows, [
        { head: "Input", cell: (row) => html`${label(row.parameter)}<small><code>${row.parameter}</code></small>` },
        { head: "Searched", number: true, cell: (row) => `${brief(row.from)} to ${brief(row.to)}` },
        {
          head: "Calibrated",
          number: true,
          cell: (row) => html`${row.at_bound ? badge("At its bound", "warn") : nothing} <b>${brief(row.value)}</b>`,
        },
      ]);
      return html`${table}
        <p class="note">${rows[0] && fitInWords(rows[0])}</p>`;
    },
  });
}

function fitInWords({ unfitted_loss, loss, converged }: FittedRow): string {
  const figure = (amount: number | null): string => (amount === null ? "undefined" : brief(amount));
  const losses = `The loss, a sum of squared misses, is ${figure(unfitted_loss)} before the fit and ${figure(loss)} after.`;
  return converged ? losses : `${losses} The search stopped at its limit of trials, so a better fit may exist.`;
}

function targets(lens: Lens): TemplateResult {
  const unit = (row: TargetRow): Unit => Unit.of(row["target.unit"] ?? row.unit, lens.study.model.currency);
  const amount = (head: string, column: "value" | "unfitted" | "fitted"): Column<TargetRow> => ({
    head,
    number: true,
    cell: (row) => unit(row).short(row[column]),
  });
  return panel<TargetRow>(lens, {
    id: "calibration",
    title: "Calibration targets",
    notes: [
      "A match with a fitted target validates nothing: only those held out test the fit.",
      "At the study's own discount rate and QALY value.",
      lens.point(),
    ],
    table: "calibration",
    query: lens.asSearched,
    show: (rows) =>
      columnsTable("Calibration targets", rows, [
        { head: "Target", cell: (row) => row.target },
        { head: "Role", cell: (row) => (row.role === "fitted" ? badge("Fitted", "plain") : badge("Held out", "busy")) },
        amount("Wanted", "value"),
        amount("Before the fit", "unfitted"),
        amount("After the fit", "fitted"),
        { head: "Miss", number: true, cell: (row) => unit(row).ofChanges().change(row.difference) },
        { head: "Relative miss", number: true, cell: (row) => percentChange(row.relative_difference) || "–" },
      ]),
  });
}
