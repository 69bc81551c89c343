import { html, nothing, type TemplateResult } from "lit";
import type { Row } from "../../api/results";
import { attempt } from "../../shell/notices";
import { pager } from "../../shell/widgets";
import { count, payerLabel, titled } from "../../text/words";
import { chosenPayer, saveTable } from "../downloads";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { rowsTable } from "../rows-table";
import type { Control, View } from "../view";

const POINTS_A_PAGE = 10;
/** These are a chart's own, or need parameters that a list cannot give. */
const UNLISTED = ["all", "cycles", "plane", "heat-map", "break-even-line", "ranking"];
/** These have few rows for each grid point, so they are paged through the grid. The rest show the chosen point. */
const PAGED = ["summary", "break-even", "frontier", "threshold", "incentives"];
/** In these a payer is the perspective of the whole table, and has no column. */
const DECISIONS = ["frontier", "acceptability", "evppi", "evppi-curve", "evsi", "draws", "what-if"];

const DECIDED: Control[] = ["perspective", "horizon", "discount", "qaly_value", "grid"];
const WHOLE_GRID: Control[] = ["horizon", "discount"];
/** What changes a table. One that is not named here gets every control. */
const CONTROLS: Record<string, Control[]> = {
  "break-even": DECIDED,
  acceptability: DECIDED,
  evppi: DECIDED,
  "evppi-curve": DECIDED,
  evsi: DECIDED,
  draws: DECIDED,
  "what-if": DECIDED,
  frontier: ["perspective", "horizon", "discount", "grid"],
  "budget-impact": ["perspective", "horizon", "interval", "grid"],
  people: ["perspective", "horizon", "interval", "grid"],
  tornado: ["discount", "qaly_value", "grid"],
  best: WHOLE_GRID,
  "best-limits": WHOLE_GRID,
  "best-curve": WHOLE_GRID,
  incentives: DECIDED,
  financing: ["horizon", "discount", "interval", "grid"],
  "budget-risk": ["horizon", "grid"],
  history: ["grid"],
  threshold: [],
  calibration: ["grid"],
  calibrated: ["grid"],
  measures: [],
  inputs: [],
  settings: [],
};

/** The API's tables as they are, those that have no view of their own included. */
export const tables: View = {
  name: "tables",
  label: "Tables",
  tables: ["totals"],
  controls(lens) {
    const { value } = chosenTable(lens);
    return controlsOf(value).filter((control) => control !== "grid" || !PAGED.includes(value));
  },
  panels,
};

function controlsOf(table: string): Control[] {
  if (table.startsWith("posterior")) return ["grid"];
  return CONTROLS[table] ?? [...DECIDED, "interval"];
}

function tableLabel(table: string): string {
  return titled(table.replaceAll("-", " ")).replace(/^Ev(ppi|si)/, (initials) => initials.toUpperCase());
}

function chosenTable(lens: Lens) {
  const listed = lens.study.tables.filter((name) => !UNLISTED.includes(name));
  const choices = listed.map((value) => ({ value, label: tableLabel(value) }));
  return lens.choice("table", "Table", choices, "totals");
}

function panels(lens: Lens): TemplateResult {
  const { points, grid } = lens.study;
  const { value: table, control } = chosenTable(lens);
  const used = (name: Control): boolean => controlsOf(table).includes(name);
  const measures = ["totals", "yearly", "per-person"].includes(table) ? lens.measureChoices : [];
  const measure = lens.choice("table_measure", "Measure", [{ value: "*", label: "Every measure" }, ...measures]);
  const paged = PAGED.includes(table) && points > 1;
  const offset = Math.min(Number(lens.setting("offset")) || 0, points - 1);
  const last = Math.min(offset + POINTS_A_PAGE, points);
  const turn = (to: number) => () => lens.source.adjust({ offset: String(Math.max(0, to)) });
  const searched = table.startsWith("posterior") || ["threshold", "calibration", "calibrated"].includes(table);
  const filters = {
    ...(searched ? lens.ownDeal : {}),
    horizon: used("horizon") ? lens.setting("horizon") : undefined,
    discount: used("discount") ? lens.setting("discount") : undefined,
    qaly_value: used("qaly_value") ? lens.setting("qaly_value") : undefined,
    payer: used("perspective") ? chosenPayer(lens) : undefined,
    measure: measure.value === "*" ? undefined : measure.value,
  };
  const whose = filters.payer ?? (DECISIONS.includes(table) && lens.payers.length ? "all" : undefined);
  const whole = (format: "csv" | "xlsx") => () =>
    attempt(() => saveTable(lens, table, lens.query(filters, ...grid), format));
  const card = panel<Row>(lens, {
    id: "table",
    title: tableLabel(table),
    notes: [
      whose ? `Perspective: ${payerLabel(whose)}.` : "",
      "Rounded here; downloads have full precision.",
      searched ? (paged ? "" : lens.point()) : lens.holding(...(used("grid") && !paged ? [] : grid)),
    ],
    table,
    query: paged
      ? lens.query({ ...filters, offset, limit: POINTS_A_PAGE }, ...grid)
      : lens.query(filters, ...(controlsOf(table) === WHOLE_GRID ? grid : [])),
    controls: [control, measure.control],
    show: (rows) => rowsTable(`Rows of ${table}`, rows),
  });
  const previous = offset > 0 ? turn(offset - POINTS_A_PAGE) : undefined;
  const below = html`<div class="below-table">
    <p>
      All ${count(points)} grid points: <button class="link" @click=${whole("csv")}>CSV</button> or
      <button class="link" @click=${whole("xlsx")}>Excel</button>
    </p>
    ${paged ? pager(`Grid points ${count(offset + 1)} to ${count(last)}`, previous, last < points ? turn(last) : undefined) : nothing}
  </div>`;
  return html`${card} ${points > 1 && (paged || used("grid")) ? below : nothing}`;
}
