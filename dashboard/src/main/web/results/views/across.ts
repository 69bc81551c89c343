import { nothing, type TemplateResult } from "lit";
import { type Estimate, type GridAxis, gridCell } from "../../api/results";
import { rankedBars } from "../../charts/bars";
import { heatMap } from "../../charts/heat-map";
import { lineChart, moving } from "../../charts/lines";
import { Unit } from "../../text/unit";
import { brief, changeIn, count, inSentence, payerLabel, plain, titled } from "../../text/words";
import { axisLabel, isNumeric, valuesOf } from "../axes";
import type { Lens } from "../lens";
import { betterOf, colourOf } from "../measures";
import { panel } from "../panel";
import { figure, point, type TotalsRow } from "../rows";

/** One outcome across a grid or a breakdown: a heat map, a line or a ranking, as the study's shape allows. */

type MapRow = Estimate<"value" | "delta"> & { column: number; row: number };
type SegmentRow = Record<"column_from" | "row_from" | "column_to" | "row_to", number>;
type RankRow = Estimate<"value" | "delta"> & { name: string };

/** The values drawn are listed in the address, which the server limits to 4,096 characters. */
const MOST_ON_A_LINE = 100;

/** The outcome that a panel shows, with the controls that choose it. */
function outcomeOf(lens: Lens) {
  const { outcome } = lens.study;
  const measure = lens.choice(
    "measure",
    "Measure",
    lens.measureChoices,
    outcome?.measure,
    lens.compares ? "net_social_value" : undefined,
    "total_cost",
    lens.results[0]?.name,
  );
  const payer = lens.choice("payer", "Payer", lens.payerChoices, lens.setting("perspective"), outcome?.payer);
  const { column, control } = lens.valueOrChange("as");
  const shown = lens.measure(measure.value);
  const { label } = shown;
  const about = `${column === "delta" ? lens.comparison : lens.scenario}, ${lens.span}, ${lens.valuing(measure.value)}.`;
  const whose = lens.payers.length ? `${payerLabel(payer.value)}: ` : "";
  return {
    column,
    label: column === "delta" ? changeIn(label) : label,
    unit: lens.unit(measure.value, column),
    measure: shown,
    better: betterOf(shown),
    payer: payer.value,
    about,
    note: whose + about,
    query: { scenario: lens.scenario, horizon: lens.horizon, measure: measure.value, payer: payer.value },
    controls: [measure.control, payer.control, lens.source.saved ? nothing : control],
  };
}

function axisName(lens: Lens, axis: GridAxis): string {
  const label = axisLabel(axis);
  return axis.unit === "share" ? label : Unit.of(axis.unit, lens.study.model.currency).heading(label);
}

function axisChoices(axes: GridAxis[]) {
  return axes.map((axis) => ({ value: axis.name, label: axisLabel(axis) }));
}

export function acrossGrid(lens: Lens): unknown[] {
  const { axes } = lens;
  const choices = axes.filter((axis) => !isNumeric(axis));
  const [only] = axes;
  return [
    axes.length > 1 ? map(lens, axes) : only && isNumeric(only) ? line(lens, only) : nothing,
    ranking(lens, choices),
  ];
}

function map(lens: Lens, axes: GridAxis[]): unknown {
  const across = lens.choice("x", "Across", axisChoices(axes));
  const up = lens.choice("y", "Up", axisChoices(axes.filter(({ name }) => name !== across.value)));
  const [x, y] = [across, up].map(({ value }) => axes.find(({ name }) => name === value));
  if (!x || !y) return nothing;
  const outcome = outcomeOf(lens);
  const query = lens.query({ ...outcome.query, x: x.name, y: y.name }, x, y);
  const changes = outcome.column === "delta";
  // Between two choices there is nothing for a line to pass through.
  const lined = changes && (isNumeric(x) || isNumeric(y));
  return panel<MapRow>(lens, {
    id: "heat-map",
    title: `${outcome.label} across the grid`,
    notes: [
      outcome.note,
      lens.holding(x, y),
      lined ? "A black line, where there is one, is break-even." : "",
      "The framed cell is the one that the other results describe.",
    ],
    hint: lens.source.saved ? undefined : "Click a cell to move the other results there.",
    table: "heat-map",
    query,
    variant: [outcome.column, lens.at(x), lens.at(y)].join(),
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
        better: changes ? outcome.better : undefined,
        level: lens.level,
        chosen: known.findIndex((row) => [x, y].every((axis) => gridCell(row, axis) === lens.at(axis))),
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
        pick: mover(lens, known, x, y),
      });
    },
  });
}

/** A click on a cell or a bar holds the grid at its row's point. */
function mover(lens: Lens, rows: object[], ...axes: GridAxis[]): ((index: number) => void) | undefined {
  const point = (row: object) => axes.map((axis) => [`at.${axis.name}`, String(gridCell(row, axis))] as const);
  const move = (index: number): void => lens.source.adjust(Object.fromEntries(point(rows[index] ?? {})));
  return axes.length && !lens.source.saved ? move : undefined;
}

/** The server shows at most so many values of a parameter, evenly spread. */
const RESOLUTION = 50;

/** Every column or row has its place from the start, so that a running grid fills in and does not stretch. */
function sideLabels(axis: GridAxis, rows: MapRow[], position: "column" | "row"): string[] {
  if (axis.size <= RESOLUTION) return valuesOf(axis).map(brief);
  const labels = Array<string>(RESOLUTION).fill("");
  for (const row of rows) labels[row[position]] = brief(gridCell(row, axis));
  return labels;
}

function line(lens: Lens, axis: GridAxis): TemplateResult {
  const outcome = outcomeOf(lens);
  const stride = Math.ceil(axis.values.length / MOST_ON_A_LINE);
  const sample = axis.values.filter((_, index) => index % stride === 0 || index === axis.values.length - 1).map(String);
  const [measure, , as] = outcome.controls;
  const filters = {
    ...outcome.query,
    ...lens.wholeRows,
    payer: undefined,
    [`grid.${axis.name}`]: stride > 1 && !lens.source.saved ? sample.join() : undefined,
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
        heading: (value: number) => `${axisLabel(axis)}: ${plain(value)}`,
      };
      return lineChart({ lines: moving(lines, ({ points }) => points), x, y: outcome });
    },
  });
}

function ranking(lens: Lens, axes: GridAxis[]): unknown {
  const across = lens.choice("rank", "Rank", axisChoices(axes));
  return axes
    .filter(({ name }) => lens.layout === "report" || name === across.value)
    .map((axis, index) => ranked(lens, index ? `ranking-${index + 1}` : "ranking", axis.name, across.control, axis));
}

export function acrossBreakdown(lens: Lens): unknown {
  const dimensions = lens.study.by.map(({ name }) => ({ value: name, label: titled(name) }));
  const across = lens.choice("by", "By", dimensions);
  return dimensions
    .filter(({ value }) => lens.layout === "report" || value === across.value)
    .map(({ value }, index) => ranked(lens, index ? `breakdown-${index + 1}` : "breakdown", value, across.control));
}

function ranked(lens: Lens, id: string, across: string, control: unknown, axis?: GridAxis): TemplateResult {
  const outcome = outcomeOf(lens);
  const { column, measure, unit } = outcome;
  const free = axis ? [axis] : [];
  const order = column === "delta" && outcome.better === "lower" ? "Lowest" : "Highest";
  return panel<RankRow>(lens, {
    id,
    title: `${outcome.label}, by ${inSentence(axis ? axisLabel(axis) : titled(across))}`,
    notes: [outcome.note, `${order} first.`, lens.holding(...free), lens.bands],
    table: "ranking",
    query: lens.query({ ...outcome.query, across, order: column }, ...free),
    controls: [...outcome.controls, control],
    show(rows) {
      const { ranks, apart } = inRank(rows, column, order === "Lowest", axis?.apart);
      const bars = ranks.map((row) => ({
        ...figure(row, column),
        name: row.name,
        colour: colourOf(measure, column === "delta" ? row.delta : null),
      }));
      const aside = apart.map((row) => `Not ranked: ${row.name}, ${unit.short(row[column])}.`).join(" ");
      return rankedBars(bars, outcome.label, unit, { pick: mover(lens, ranks, ...free), aside });
    },
  });
}

/** Puts the undefined last, and leaves out of the ranks what is not of their kind. */
export function inRank(rows: RankRow[], column: "value" | "delta", lowestFirst: boolean, apart: string[] = []) {
  const place = (row: RankRow): number =>
    row[column] === null ? Number.MAX_VALUE : row[column] * (lowestFirst ? 1 : -1);
  const peers = rows.filter((row) => !apart.includes(row.name));
  const ranks = (peers.length ? peers : rows).toSorted((one, other) => place(one) - place(other));
  return { ranks, apart: rows.filter((row) => !ranks.includes(row)) };
}
