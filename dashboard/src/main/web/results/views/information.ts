import { html, nothing, type TemplateResult } from "lit";
import { rankedBars } from "../../charts/bars";
import { type Line, lineChart } from "../../charts/lines";
import { GAIN, MUTED, seriesColour } from "../../charts/palette";
import { badge, type Column, columnsTable } from "../../shell/widgets";
import { count } from "../../text/words";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { perspective, qalyValues } from "../perspective";
import { inputLabels } from "../rows";
import type { View } from "../view";

interface EvppiRow {
  parameter: string;
  qaly_value: number;
  evppi: number | null;
  evpi: number;
  standard_error?: number | null;
  group?: boolean;
  /** Takes the place of `group` where a grid parameter has that name. */
  "evppi.group"?: boolean;
}

interface EvsiRow extends Partial<
  Record<"population_evsi" | "trial_cost" | "net_gain" | "net_gain_se", number | null>
> {
  trial: string;
  size: number;
  evsi: number | null;
  standard_error: number | null;
  evpi: number;
  best?: boolean | null;
}

const MOST_BARS = 12;
const MOST_CURVES = 5;

/** What it is worth to learn more before deciding. */
export const information: View = {
  name: "information",
  label: "Research",
  tables: ["evppi", "evsi"],
  controls: () => ["perspective", "horizon", "discount", "qaly_value", "grid"],
  panels: (lens) => [
    lens.has("evppi") ? evppi(lens) : nothing,
    lens.has("evppi-curve") ? curves(lens) : nothing,
    lens.has("evsi") ? trials(lens) : nothing,
  ],
};

function worth(lens: Lens): string {
  return `at ${lens.money.long(lens.qalyValue)} ${lens.oneEffect}`;
}

function aboutOneError(value: number | null | undefined, error: number | null | undefined) {
  return typeof value === "number" && typeof error === "number" ? { low: value - error, high: value + error } : {};
}

function nameOf(row: EvppiRow, label: (name: string) => string): string {
  return (row["evppi.group"] ?? row.group) ? `${row.parameter} (group)` : label(row.parameter);
}

function evppi(lens: Lens): TemplateResult {
  const { query, note } = perspective(lens);
  return panel<EvppiRow>(lens, {
    id: "evppi",
    title: "Which inputs are worth more research",
    notes: [
      `The value of knowing one input exactly (EVPPI), ${worth(lens)}; the ${MOST_BARS} highest.`,
      "A whisker is one standard error.",
      note,
    ],
    table: "evppi",
    query: lens.query(query),
    async show(rows, read) {
      const label = await inputLabels(lens, read);
      const bars = rows
        .filter((row) => row.evppi)
        .slice(0, MOST_BARS)
        .map((row) => ({
          name: nameOf(row, label),
          value: row.evppi,
          colour: GAIN,
          ...aboutOneError(row.evppi, row.standard_error),
        }));
      const aside = `Knowing every input is worth ${lens.money.long(rows[0]?.evpi)}.`;
      return bars.length
        ? rankedBars(bars, "EVPPI", lens.money, { aside })
        : html`<p class="waiting">Knowing any one input exactly would not change the decision at this value.</p>`;
    },
  });
}

function curves(lens: Lens): TemplateResult {
  const { query, note } = perspective(lens);
  const { x, guides, steps } = qalyValues(lens);
  return panel<EvppiRow>(lens, {
    id: "evppi-curve",
    title: "The value of research, by what health is worth",
    notes: [`The ${MOST_CURVES} inputs or groups whose EVPPI peaks highest.`, note],
    table: "evppi-curve",
    query: lens.query({ ...query, ...steps }),
    async show(rows, read) {
      const label = await inputLabels(lens, read);
      const byPeak = rows.toSorted((one, other) => (other.evppi ?? 0) - (one.evppi ?? 0));
      const names = [...new Set(byPeak.map((row) => nameOf(row, label)))].slice(0, MOST_CURVES);
      const points = (name: string | undefined, column: "evppi" | "evpi") =>
        rows.filter((row) => nameOf(row, label) === name).map((row) => ({ x: row.qaly_value, y: row[column] }));
      const lines: Line[] = [
        { name: "Every input", colour: MUTED, dash: "dashed", points: points(names[0], "evpi") },
        ...names.map((name, index) => ({ name, colour: seriesColour(index), points: points(name, "evppi") })),
      ];
      return lineChart({ lines, x, y: { label: "EVPPI", unit: lens.money }, guides });
    },
  });
}

function trials(lens: Lens): TemplateResult[] {
  const { query, note } = perspective(lens);
  const shared = { table: "evsi", query: lens.query(query) };
  const chart = panel<EvsiRow>(lens, {
    ...shared,
    id: "evsi",
    title: "What a trial is worth, by its size",
    notes: [`The value of a trial's result (EVSI), ${worth(lens)}. A band is one standard error.`, note],
    show(rows) {
      const lines = [...new Set(rows.map((row) => row.trial))].map((name, index) => ({
        name,
        colour: seriesColour(index),
        points: rows
          .filter((row) => row.trial === name)
          .map((row) => ({ x: row.size, y: row.evsi, ...aboutOneError(row.evsi, row.standard_error) }))
          .sort((one, other) => one.x - other.x),
      }));
      const sizes = rows.map((row) => row.size);
      const ends = [Math.min(...sizes), Math.max(...sizes)].map((x) => ({ x, y: rows[0]?.evpi ?? null }));
      const ceiling: Line = { name: "Perfect information", colour: MUTED, dash: "dashed", points: ends };
      const x = { name: "Size", tick: count, heading: (size: number) => `A trial of ${count(size)}`, whole: true };
      return lineChart({ lines: [...lines, ceiling], x, y: { label: "EVSI", unit: lens.money } });
    },
  });
  const title = "The trials";
  const table = panel<EvsiRow>(lens, {
    ...shared,
    id: "trials",
    title,
    notes: [`Valued ${worth(lens)}.`, note],
    show: (rows) => columnsTable(title, rows, trialColumns(lens, rows)),
  });
  return [chart, table];
}

function trialColumns({ money }: Lens, rows: EvsiRow[]): Column<EvsiRow>[] {
  const amount = (
    head: string,
    column: "evsi" | "population_evsi" | "trial_cost" | "net_gain",
    error?: "standard_error" | "net_gain_se",
  ) => {
    const cell = (row: EvsiRow) => html`${money.short(row[column])}<small>${error && money.error(row[error])}</small>`;
    return rows.some((row) => typeof row[column] === "number") ? [{ head, number: true, cell }] : [];
  };
  return [
    { head: "Trial", cell: (row) => html`${row.trial} ${row.best ? badge("Best size", "good") : nothing}` },
    { head: "Size", number: true, cell: (row) => count(row.size) },
    ...amount("EVSI", "evsi", "standard_error"),
    ...amount("For the population", "population_evsi"),
    ...amount("The trial's cost", "trial_cost"),
    ...amount("Net gain", "net_gain", "net_gain_se"),
  ];
}
