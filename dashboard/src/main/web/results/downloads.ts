import type { Query } from "../api/http";
import { exportReport, exportTable } from "../api/results";
import { save } from "../shell/save";
import { payerLabel } from "../text/words";
import type { Lens } from "./lens";

/** The files that the server makes of a study. Each holds every draw, and its name says if runs are missing. */

/** A workbook of a larger grid would hold millions of rows, so it keeps to the chosen point. */
const MOST_POINTS_IN_A_WORKBOOK = 100;

export async function saveTable(lens: Lens, table: string, query: Query, format: "csv" | "xlsx"): Promise<void> {
  saveAs(lens, table, await exportTable(lens.study.id, table, { ...query, max_draws: undefined }, format), format);
}

/** Without a perspective, tables have a row for each payer and decisions count them all. */
export function chosenPayer(lens: Lens): string | undefined {
  const { value } = lens.perspective;
  return value === "all" ? undefined : value;
}

export function workbookLabel(lens: Lens): string {
  const payer = chosenPayer(lens);
  const limits = [payer && payerLabel(payer), lens.study.points > MOST_POINTS_IN_A_WORKBOOK && "this grid point"];
  return limits.some(Boolean) ? `Excel workbook (${limits.filter(Boolean).join(", ")})` : "Excel workbook";
}

export function saveWorkbook(lens: Lens): Promise<void> {
  const free = lens.study.points <= MOST_POINTS_IN_A_WORKBOOK ? lens.study.grid : [];
  const query = lens.query({ horizon: lens.setting("horizon"), payer: chosenPayer(lens) }, ...free);
  return saveTable(lens, "all", query, "xlsx");
}

export async function saveReport(lens: Lens): Promise<void> {
  const query = lens.query({
    scenario: lens.scenario,
    horizon: lens.horizon,
    payer: chosenPayer(lens),
    measure: lens.setting("measure"),
    x: lens.setting("x"),
    y: lens.setting("y") === lens.setting("x") ? undefined : lens.setting("y"),
    max_draws: undefined,
  });
  saveAs(lens, "report", await exportReport(lens.study.id, query), "html");
}

function saveAs({ study }: Lens, what: string, file: { content: Blob; partial: boolean }, extension: string): void {
  save(file.content, `${study.name.slice(0, 60)} ${what} ${file.partial ? "partial" : ""}`, extension);
}
