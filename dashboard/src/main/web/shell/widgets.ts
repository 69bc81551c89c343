import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ticked, typed } from "./page-element";

export interface Choice {
  value: string;
  label: string;
}

export function options(choices: Choice[], chosen: string): TemplateResult[] {
  return choices.map(
    ({ value, label }) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
}

/** A labelled list to pick from. With nothing to choose between, it is left out. */
export function picker(label: string, choices: Choice[], chosen: string, pick: (value: string) => void): unknown {
  if (choices.length < 2) return nothing;
  return html`<label class="field">
    <span>${label}</span>
    <select @change=${(event: Event) => pick(typed(event))}>
      ${options(choices, chosen)}
    </select>
  </label>`;
}

export function checkbox(label: unknown, checked: boolean, change: (checked: boolean) => void): TemplateResult {
  return html`<label class="check"
    ><input
      type="checkbox"
      .checked=${live(checked)}
      @change=${(event: Event) => change(ticked(event))}
    />${label}</label
  >`;
}

/** A titled part of a page. */
export function card(title: string, note: string, body: unknown, half = false): TemplateResult {
  return html`<section class="card ${half ? "half" : ""}">
    <header>
      <div>
        <h2>${title}</h2>
        ${note ? html`<p class="note">${note}</p>` : nothing}
      </div>
    </header>
    ${body}
  </section>`;
}

export function tabs(label: string, links: { label: string; href: string; current: boolean }[]): TemplateResult {
  return html`<nav class="tabs" aria-label=${label}>
    ${links.map((link) => html`<a href=${link.href} aria-current=${link.current ? "page" : "false"}>${link.label}</a>`)}
  </nav>`;
}

export function badge(text: string, tone: "good" | "busy" | "warn" | "bad" | "plain"): TemplateResult {
  return html`<span class="badge ${tone}">${text}</span>`;
}

/** SVG, because the content security policy allows no style attribute. */
export function swatch(colour: string): TemplateResult {
  return html`<svg class="swatch" viewBox="0 0 10 10" aria-hidden="true">
    <circle cx="5" cy="5" r="5" fill=${colour} />
  </svg>`;
}

/** A wide table scrolls within its card, by keyboard too. */
export function scrolling(label: string, table: TemplateResult): TemplateResult {
  return html`<div class="scrolling" role="region" aria-label=${label} tabindex="0">${table}</div>`;
}

export interface Column<R> {
  head: string;
  number?: boolean;
  cell: (row: R) => unknown;
}

/** A table whose first column names its rows. */
export function columnsTable<R>(label: string, rows: R[], columns: Column<R>[]): TemplateResult {
  const align = ({ number }: Column<R>): string => (number ? "number" : "");
  const cells = (row: R): TemplateResult[] =>
    columns.map((column, index) =>
      index
        ? html`<td class=${align(column)}>${column.cell(row)}</td>`
        : html`<th scope="row">${column.cell(row)}</th>`,
    );
  return scrolling(
    label,
    html`<table>
      <thead>
        <tr>
          ${columns.map((column) => html`<th scope="col" class=${align(column)}>${column.head}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${cells(row)}
            </tr>`,
        )}
      </tbody>
    </table>`,
  );
}

/** Steps through pages; a direction without a handler is disabled. */
export function pager(position: string, previous?: () => void, next?: () => void): unknown {
  if (!previous && !next) return nothing;
  return html`<div class="pager">
    <span>${position}</span>
    <button ?disabled=${!previous} @click=${previous}>Previous</button>
    <button ?disabled=${!next} @click=${next}>Next</button>
  </div>`;
}
