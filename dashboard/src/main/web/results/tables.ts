import { html, nothing, type TemplateResult } from "lit";
import type { Row } from "../api/results";
import { attempt } from "../shell/notices";
import { adjust } from "../shell/router";
import { pager } from "../shell/widgets";
import { count, titled } from "../text/words";
import type { Lens } from "./lens";
import { panel, saveExport } from "./panel";
import { rowsTable } from "./rows-table";

const POINTS_A_PAGE = 10;
/** The others are a chart's own, or need parameters that a list cannot give. */
const LISTED = [
  "totals",
  "summary",
  "yearly",
  "net-benefit",
  "break-even",
  "budget-impact",
  "people",
  "frontier",
  "acceptability",
  "evppi",
  "draws",
  "tornado",
  "threshold",
  "calibrated",
  "calibration",
  "inputs",
  "settings",
  "provenance",
];
/** These have few rows for each grid point, so they are paged through the grid. The rest show the chosen point. */
const PAGED = ["summary", "break-even", "frontier", "threshold"];

/** The API's tables as they are. */
export function tables(lens: Lens): TemplateResult {
  const { points, grid } = lens.study;
  const table = lens.choice(
    "table",
    "Table",
    LISTED.filter((name) => lens.has(name)).map((value) => ({ value, label: titled(value.replace("-", " ")) })),
  );
  const all = (label: string) => ({ value: "*", label });
  const payer = lens.choice("table_payer", "Payer", [
    all("Each payer"),
    ...(lens.payers.length ? lens.payerChoices : []),
  ]);
  const measure = lens.choice("table_measure", "Measure", [all("Every measure"), ...lens.measureChoices]);
  const only = ({ value }: { value: string }) => (value === "*" ? undefined : value);
  const paged = PAGED.includes(table.value) && points > 1;
  const offset = Math.min(Number(lens.setting("offset")) || 0, points - 1);
  const last = Math.min(offset + POINTS_A_PAGE, points);
  const turn = (to: number) => () => adjust({ offset: String(Math.max(0, to)) });
  const filters = { horizon: lens.setting("horizon"), payer: only(payer), measure: only(measure) };
  const whole = (format: "csv" | "xlsx") => () =>
    attempt(() => saveExport(lens, table.value, lens.query({ ...filters, max_draws: undefined }, ...grid), format));
  return html`${panel<Row>(lens, {
    id: "table",
    title: titled(table.value.replace("-", " ")),
    notes: ["Rounded here; downloads have full precision.", paged ? "" : lens.holding()],
    table: table.value,
    query: paged ? lens.query({ ...filters, offset, limit: POINTS_A_PAGE }, ...grid) : lens.query(filters),
    controls: [table.control, payer.control, measure.control],
    show: (rows) => rowsTable(table.value, rows),
  })}
  ${
    points > 1
      ? html`<div class="below-table">
          <p>
            All ${count(points)} grid points:
            <button class="link" @click=${whole("csv")}>CSV</button> or
            <button class="link" @click=${whole("xlsx")}>Excel</button>
          </p>
          ${paged ? pager(`Grid points ${count(offset + 1)} to ${count(last)}`, offset > 0 ? turn(offset - POINTS_A_PAGE) : undefined, last < points ? turn(last) : undefined) : nothing}
        </div>`
      : nothing
  }`;
}

/** For the printed report: what each scenario changes, and what made the numbers. */
export function appendix(lens: Lens): TemplateResult[] {
  const part = (table: string, title: string, note: string): TemplateResult =>
    panel<Row>(lens, {
      id: table,
      title,
      notes: [note],
      table,
      query: lens.query({ horizon: lens.horizon }),
      show: (rows) => rowsTable(title, rows),
    });
  return [
    part("settings", "What each scenario changes", "Every other input has the model's own value."),
    part("provenance", "What made these numbers", "The digests name the exact model and study."),
  ];
}
