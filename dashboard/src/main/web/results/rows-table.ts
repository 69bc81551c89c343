import { html, nothing, type TemplateResult } from "lit";
import type { Row } from "../api/results";
import { scrolling } from "../shell/widgets";
import { count, plain } from "../text/words";

const MOST_ROWS = 1000;

/** Any table of the API, under its own column names. */
export function rowsTable(label: string, rows: Row[]): TemplateResult {
  const columns = Object.keys(rows[0] ?? {}).map((name) => ({
    name,
    align: rows.every((row) => typeof (row[name] ?? 0) === "number") ? "number" : "",
  }));
  const table = html`<table class="dense">
    <thead>
      <tr>
        ${columns.map(({ name, align }) => html`<th scope="col" class=${align}>${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.slice(0, MOST_ROWS).map(
        (row) =>
          html`<tr>
            ${columns.map(({ name, align }) => html`<td class=${align}>${plain(row[name])}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
  return html`<div class="tall">${scrolling(label, table)}</div>
    ${rows.length > MOST_ROWS ? html`<p class="note">The first ${count(MOST_ROWS)} of ${count(rows.length)} rows. A download holds them all.</p>` : nothing}`;
}
