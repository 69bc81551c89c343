import { nothing, type TemplateResult } from "lit";
import { type Estimate, type GridAxis, gridCell } from "../api/results";
import { rankedBars } from "../charts/bars";
import { heatMap } from "../charts/heat-map";
import { lineChart, moving } from "../charts/lines";
import { GAIN, LOSS } from "../charts/palette";
import { adjust } from "../shell/router";
import { Unit } from "../text/unit";
import { brief, changeIn, count, payerLabel, plain, titled } from "../text/words";
import { axisLabel, type Lens } from "./lens";
import { panel } from "./panel";
import { figure, point, type TotalsRow } from "./rows";

/** One outcome across a grid or a breakdown: a heat map, a line or a ranking, as the study's shape allows. */

type MapRow = Estimate<"value" | "delta"> & { column: number; row: number };
type SegmentRow = Record<"column_from" | "row_from" | "column_to" | "row_to", number>;
type RankRow = Estimate<"value" | "delta"> & { name: string };

/** The values drawn are listed in the address, which the server limits to 4,096 characters. */
const MOST_ON_A_LINE = 100;

/** The outcome that a panel shows, with the controls that choose it. Each panel keeps its own, under `prefix`. */
function outcomeOf(lens: Lens, prefix: string) {
  const { outcome } = lens.study;
  const measure = lens.choice(
    `${prefix}measure`,
    "Measure",
    lens.measureChoices,
    outcome?.measure,
    lens.compares ? "net_social_value" : undefined,
    "total_cost",
    lens.results[0]?.name,
  );
  const payer = lens.choice(`${prefix}payer`, "Payer", lens.payerChoices, outcome?.payer);
  const { column, control } = lens.valueOrChange(`${prefix}as`);
  const { label, kind } = lens.measure(measure.value);
  const about = `${column === "delta" ? lens.comparison : lens.scenario}, ${lens.span}, ${lens.discounting}.`;
  const whose = lens.payers.length ? `${payerLabel(payer.value)}: ` : "";
  return {
    column,
    label: column === "delta" ? changeIn(label) : label,
    unit: lens.unit(measure.value, column),
    lowerIsBetter: column === "delta" && (kind === "cost" || measure.value === "total_cost"),
    payer: payer.value,
    about,
    note: whose + about,
    query: { scenario: lens.scenario, horizon: lens.horizon, measure: measure.value, payer: payer.value },
    controls: [measure.control, payer.control, control],
  };
}

function axisName(lens: Lens, axis: GridAxis): string {
  const label = axisLabel(axis);
  return axis.unit === "share" ? label : Unit.of(axis.unit, lens.study.model.currency).heading(label);
}

function isNumeric(axis: GridAxis): boolean {
  return typeof axis.values[0] === "number";
}

function axisChoices(axes: GridAxis[]) {
  return axes.map((axis) => ({ value: axis.name, label: axisLabel(axis) }));
}

export function acrossGrid(lens: Lens): unknown[] {
  const axes = lens.study.grid.filter((axis) => axis.size > 1);
  const choices = axes.filter((axis) => !isNumeric(axis));
  const [only] = axes;
  return [
    axes.length > 1 ? map(lens, axes) : only && isNumeric(only) ? line(lens, only) : nothing,
    choices.length ? ranking(lens, choices) : nothing,
  ];
}

function map(lens: Lens, axes: GridAxis[]): unknown {
  const across = lens.choice("x", "Across", axisChoices(axes));
  const up = lens.choice("y", "Up", axisChoices(axes.filter(({ name }) => name !== across.value)));
  const [x, y] = [across, up].map(({ value }) => axes.find(({ name }) => name === value));
  if (!x || !y) return nothing;
  const outcome = outcomeOf(lens, "");
  const query = lens.query({ ...outcome.query, x: x.name, y: y.name }, x, y);
  const lined = outcome.column === "delta";
  return panel<MapRow>(lens, {
    id: "heat-map",
    title: `${outcome.label} across the grid`,
    notes: [outcome.note, lens.holding(x, y), lined ? "A black line, where there is one, is break-even." : ""],
    table: "heat-map",
    query,
    variant: outcome.column,
    controls: [...outcome.controls, across.control, up.control],
    async show(rows, read) {
      const segments = lined ? await read<SegmentRow>("break-even-line", query) : [];
      const known = rows.filter((row) => row[outcome.column] !== null);
      const side = (axis: GridAxis, position: "column" | "row") => ({
        name: axisName(lens, axis),
        labels: sideLabels(axis, rows, position),
      });
      return heatMap({
        ...outcome,
        x: side(x, "column"),
        y: side(y, "row"),
        cells: known.map((row) => {
          const { value, low, high } = figure(row, outcome.column);
          return { column: row.column, row: row.row, value: value ?? 0, interval: outcome.unit.interval(low, high) };
        }),
        segments: segments.map((piece) => [
          [piece.column_from, piece.row_from],
          [piece.column_to, piece.row_to],
        ]),
        pick: (index) =>
          adjust(
            Object.fromEntries([x, y].map((axis) => [`at.${axis.name}`, String(gridCell(known[index] ?? {}, axis))])),
          ),
      });
    },
  });
}

/** The server shows at most so many values of a parameter, evenly spread. */
const RESOLUTION = 50;

/** Every column or row has its place from the start, so that a running grid fills in and does not stretch. */
function sideLabels(axis: GridAxis, rows: MapRow[], position: "column" | "row"): string[] {
  if (axis.size <= RESOLUTION) return axis.values.map(brief);
  const labels = Array<string>(RESOLUTION).fill("");
  for (const row of rows) labels[row[position]] = brief(gridCell(row, axis));
  return labels;
}

function line(lens: Lens, axis: GridAxis): TemplateResult {
  const outcome = outcomeOf(lens, "");
  const stride = Math.ceil(axis.values.length / MOST_ON_A_LINE);
  const sample = axis.values.filter((_, index) => index % stride === 0 || index === axis.values.length - 1).map(String);
  const [measure, , as] = outcome.controls;
  const filters = {
    ...outcome.query,
    ...lens.wholeRows,
    payer: undefined,
    [`grid.${axis.name}`]: stride > 1 ? sample.join() : undefined,
  };
  return panel<TotalsRow>(lens, {
    id: "grid-line",
    title: `${outcome.label} across the grid`,
    notes: [
      outcome.about,
      lens.holding(axis),
      lens.bands,
      axis.values.length < axis.size
        ? `Only the first ${count(axis.values.length)} of ${count(axis.size)} values.`
        : "",
    ],
    table: "totals",
    query: lens.query(filters, axis),
    variant: outcome.column,
    controls: [measure, as],
    show(rows) {
      const lines = [...lens.payers, "all"].map((payer) => ({
        name: payerLabel(payer),
        colour: lens.payerColour(payer),
        points: rows
          .filter((row) => row.payer === payer)
          .map((row) => point(Number(gridCell(row, axis)), figure(row, outcome.column)))
          .sort((one, other) => one.x - other.x),
      }));
      const x = {
        name: axisName(lens, axis),
        tick: plain,
        heading: (value: number) => `${axis.label}: ${plain(value)}`,
      };
      return lineChart({ lines: moving(lines, ({ points }) => points), x, y: outcome });
    },
  });
}

function ranking(lens: Lens, axes: GridAxis[]): unknown {
  const across = lens.choice("rank", "Rank", axisChoices(axes));
  const axis = axes.find(({ name }) => name === across.value);
  return axis ? ranked(lens, "ranking", axis.name, across.control, axis) : nothing;
}

export function acrossBreakdown(lens: Lens): unknown {
  const across = lens.choice(
    "by",
    "By",
    lens.study.by.map(({ name }) => ({ value: name, label: titled(name) })),
  );
  return across.value ? ranked(lens, "breakdown", across.value, across.control) : nothing;
}

function ranked(lens: Lens, id: string, across: string, control: unknown, axis?: GridAxis): TemplateResult {
  const outcome = outcomeOf(lens, `${id}_`);
  const free = axis ? [axis] : [];
  return panel<RankRow>(lens, {
    id,
    title: `${outcome.label}, by ${across.replaceAll("_", " ")}`,
    notes: [outcome.note, lens.holding(...free), lens.bands],
    table: "ranking",
    query: lens.query({ ...outcome.query, across, order: outcome.column }, ...free),
    controls: [...outcome.controls, control],
    show(rows) {
      const bars = rows.map((row) => {
        const amount = figure(row, outcome.column);
        const worse = (amount.value ?? 0) > 0 === outcome.lowerIsBetter;
        return {
          ...amount,
          name: row.name,
          colour: outcome.payer === "all" ? (worse ? LOSS : GAIN) : lens.payerColour(outcome.payer),
        };
      });
      const pick = axis && ((index: number) => adjust({ [`at.${axis.name}`]: rows[index]?.name }));
      return rankedBars(bars, outcome.label, outcome.unit, pick);
    },
  });
}
