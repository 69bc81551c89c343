import { html, nothing, type TemplateResult } from "lit";
import type { Row } from "../../api/results";
import type { Line } from "../../charts/lines";
import { GAIN, MUTED } from "../../charts/palette";
import { pairsChart } from "../../charts/pairs";
import { smallMultiples } from "../../charts/small-multiples";
import { attempt } from "../../shell/notices";
import { badge, columnsTable } from "../../shell/widgets";
import { Unit } from "../../text/unit";
import { brief, count, percent } from "../../text/words";
import { saveTable } from "../downloads";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { inputLabels } from "../rows";
import type { View } from "../view";

type Numbers<Name extends string> = Record<Name, number | null>;

type EstimateRow = Numbers<"mean" | "sd" | "low" | "median" | "high" | "prior_low" | "prior_high"> & {
  parameter: string;
  effective_size: number;
};

type TargetRow = Numbers<"value" | "mean" | "low" | "high" | "predictive_low" | "predictive_high"> & {
  target: string;
  role: "fitted" | "held-out";
  inside: boolean | null;
  unit: string;
  "target.unit"?: string;
};

type RoundRow = Record<"round" | "temperature" | "effective_size" | "runs", number> & Numbers<"acceptance">;

const MOST_PAIRED = 5;

/** A Bayesian calibration. All but the estimates are drawn from the sample so far while it runs. */
export const posterior: View = {
  name: "posterior",
  label: "Posterior",
  tables: ["posterior"],
  controls: () => ["grid"],
  panels: (lens) => [densities, estimates, targets, pairs, rounds].map((part) => part(lens)),
};

function densities(lens: Lens): TemplateResult {
  return panel<{ parameter: string; value: number } & Numbers<"prior" | "posterior">>(lens, {
    id: "posterior-density",
    title: "What the targets say of each input",
    notes: ["The narrower the posterior is than the prior, the more the targets have taught.", lens.point()],
    table: "posterior-density",
    query: lens.asSearched,
    async show(rows, read) {
      const label = await inputLabels(lens, read);
      const panels = [...new Set(rows.map((row) => row.parameter))].map((parameter) => {
        const points = (column: "prior" | "posterior") =>
          rows.filter((row) => row.parameter === parameter).map((row) => ({ x: row.value, y: row[column] }));
        const lines: Line[] = [
          { name: "Prior", colour: MUTED, dash: "dashed", points: points("prior") },
          { name: "Posterior", colour: GAIN, points: points("posterior") },
        ];
        return { name: label(parameter), lines };
      });
      const x = { name: "The input's value", tick: brief, heading: (value: number) => `at ${brief(value)}` };
      return smallMultiples(panels, x, Unit.of("density", lens.study.model.currency));
    },
  });
}

function between(low: number | null, high: number | null): string {
  return low === null || high === null ? "–" : `${brief(low)} to ${brief(high)}`;
}

function estimates(lens: Lens): TemplateResult {
  const title = "Posterior estimates";
  const sample = html`<button @click=${() => attempt(() => saveTable(lens, "posterior-draws", lens.asSearched, "csv"))}>
    Save the sample
  </button>`;
  return panel<EstimateRow>(lens, {
    id: "posterior",
    title,
    notes: [
      "The study's other results do not use these. Another study can draw from the saved sample, with uncertainty.from.",
      lens.point(),
    ],
    table: "posterior",
    query: lens.asSearched,
    controls: lens.source.saved ? [] : [sample],
    async show(rows, read) {
      const label = await inputLabels(lens, read);
      const warnings = await read<{ note: string }>("posterior-notes", lens.asSearched);
      const table = columnsTable(title, rows, [
        { head: "Input", cell: (row) => html`${label(row.parameter)}<small><code>${row.parameter}</code></small>` },
        {
          head: "Mean",
          number: true,
          cell: (row) => html`<b>${brief(row.mean)}</b><small>SD ${brief(row.sd)}</small>`,
        },
        { head: "Median", number: true, cell: (row) => brief(row.median) },
        { head: `${lens.level} interval`, number: true, cell: (row) => between(row.low, row.high) },
        { head: "The prior's", number: true, cell: (row) => between(row.prior_low, row.prior_high) },
        { head: "Effective samples", number: true, cell: (row) => count(Math.round(row.effective_size)) },
      ]);
      return html`${table} ${warnings.map(({ note }) => html`<p class="remark">${note}</p>`)}`;
    },
  });
}

function targets(lens: Lens): TemplateResult {
  const title = "The targets under the posterior";
  const unit = (row: TargetRow): Unit => Unit.of(row["target.unit"] ?? row.unit, lens.study.model.currency);
  const verdict = ({ inside }: TargetRow): unknown =>
    inside === null ? nothing : inside ? badge("Inside", "good") : badge("Outside", "warn");
  return panel<TargetRow>(lens, {
    id: "posterior-targets",
    title,
    notes: [
      `Intervals are ${lens.level}. The predicted one adds the data's own noise, and should hold what was observed.`,
      "Only targets that are held out test the fit.",
      lens.point(),
    ],
    table: "posterior-targets",
    query: lens.asSearched,
    show: (rows) =>
      columnsTable(title, rows, [
        {
          head: "Target",
          cell: (row) => html`${row.target}<small>${row.role === "fitted" ? "Fitted" : "Held out"}</small>`,
        },
        { head: "Observed", number: true, cell: (row) => unit(row).short(row.value) },
        {
          head: "The model",
          number: true,
          cell: (row) => html`${unit(row).short(row.mean)}<small>${unit(row).interval(row.low, row.high)}</small>`,
        },
        { head: "Predicted", number: true, cell: (row) => unit(row).interval(row.predictive_low, row.predictive_high) },
        { head: "The observed is", cell: verdict },
      ]),
  });
}

function pairs(lens: Lens): TemplateResult {
  return panel<Row>(lens, {
    id: "posterior-pairs",
    title: "The inputs, two at a time",
    notes: [
      `A dot is a sample; the first ${MOST_PAIRED} inputs are shown.`,
      "A slanted cloud means that the targets cannot tell two inputs apart.",
      lens.point(),
    ],
    table: "posterior-pairs",
    query: lens.asSearched,
    async show(rows, read) {
      const label = await inputLabels(lens, read);
      const calibrated = await read<{ parameter: string }>("posterior-density", lens.asSearched);
      const inputs = [...new Set(calibrated.map((row) => row.parameter))].slice(0, MOST_PAIRED).map((name) => ({
        name: label(name),
        values: rows.map((row) => Number(row[`input.${name}`] ?? row[name])),
      }));
      return inputs.length > 1 ? pairsChart(inputs) : html`<p class="waiting">Only one input is calibrated.</p>`;
    },
  });
}

function rounds(lens: Lens): TemplateResult {
  const title = "The rounds of the search";
  return panel<RoundRow>(lens, {
    id: "posterior-rounds",
    title,
    notes: ["Each round gives the targets more weight, from none at the prior to all at the posterior.", lens.point()],
    table: "posterior-rounds",
    query: lens.asSearched,
    show: (rows) =>
      html`<div class="tall">
        ${columnsTable(title, rows, [
          { head: "Round", cell: (row) => row.round },
          { head: "Weight of the targets", number: true, cell: (row) => percent(row.temperature) },
          { head: "Effective samples", number: true, cell: (row) => count(Math.round(row.effective_size)) },
          {
            head: "Moves accepted",
            number: true,
            cell: (row) => (row.acceptance === null ? "–" : percent(row.acceptance, 0)),
          },
          { head: "Runs so far", number: true, cell: (row) => count(row.runs) },
        ])}
      </div>`,
  });
}
