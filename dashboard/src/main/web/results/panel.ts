import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Query } from "../api/http";
import { exportTable, readTable, type Row, type Table } from "../api/results";
import "../charts/chart-view";
import type { ChartView } from "../charts/chart-view";
import type { Chart } from "../charts/parts";
import { savePicture } from "../charts/picture";
import { answered, attempt } from "../shell/notices";
import { PageElement } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { save } from "../shell/save";
import { badge } from "../shell/widgets";
import type { Lens } from "./lens";
import { type Read, withoutNoise } from "./rows";
import { rowsTable } from "./rows-table";

export type Shown = Chart | TemplateResult;

/** One table of the API, and the way to show it. */
export interface Panel<R> {
  /** Becomes the element's id, so that a link can point at it. */
  id: string;
  title: string;
  /** Sentences under the title; empty ones are dropped. */
  notes: string[];
  table: string;
  query: Query;
  /** Whatever else `show` depends on, so that it is called again when that changes. */
  variant?: string;
  controls?: unknown[];
  layout?: "half" | "bare";
  show(rows: R[], read: Read): Shown | Promise<Shown>;
}

export function panel<R>(lens: Lens, content: Panel<R>): TemplateResult {
  return html`<result-panel
    id=${content.id}
    class=${content.layout ?? ""}
    .lens=${lens}
    .content=${content}
  ></result-panel>`;
}

interface Answer {
  rows: Row[];
  shown: Shown | undefined;
  partial: boolean;
}

/** A card that reads its table, reads it again as runs finish, and offers it for download. */
@customElement("result-panel")
export class ResultPanel extends PageElement {
  @property({ attribute: false }) lens!: Lens;
  @property({ attribute: false }) content!: Panel<Row>;
  @state() private asTable = false;

  private readonly answer = new Remote(this, () => ({
    key: JSON.stringify([this.content.table, this.content.query, this.content.variant]),
    revision: this.lens.revision,
    ask: (signal) => this.load(signal),
  }));

  private async load(signal: AbortSignal): Promise<Answer> {
    const { content } = this;
    const { id } = this.lens.study;
    const quiet = async (table: string, query: Query): Promise<Table<Row>> => {
      const { rows, partial } = await readTable<Row>(id, table, query, signal);
      return { rows: rows.map(withoutNoise), partial };
    };
    const read: Read = async <R>(table: string, query: Query) => (await quiet(table, query)).rows as R[];
    const { rows, partial } = await quiet(content.table, content.query);
    return { rows, partial, shown: rows.length ? await content.show(rows, read) : undefined };
  }

  private get note(): string {
    return this.content.notes.filter(Boolean).join(" ");
  }

  override render(): TemplateResult {
    const { title, controls = [], layout } = this.content;
    const { value, stale, problem } = this.answer;
    const body = html`<div class="panel-body">
      ${answered(this.answer, "the results", (answer) => this.body(answer))}
    </div>`;
    const partial = value?.partial ? badge("Partial", "warn") : nothing;
    return html`<section class="card" aria-label=${title} aria-busy=${stale && !problem}>
      ${
        layout === "bare"
          ? html`<p class="eyebrow">${this.note} ${partial}</p>
              ${body}`
          : html`<header>
                <div>
                  <h2>${title} ${partial}</h2>
                  <p class="note">${this.note}</p>
                </div>
                <div class="fields">${controls}</div>
              </header>
              ${body}
              <footer>${value?.shown ? this.downloads(typeof value.shown === "function") : nothing}</footer>`
      }
    </section>`;
  }

  private body({ rows, shown, partial }: Answer): TemplateResult {
    if (!shown) {
      const why = partial
        ? "The runs for this view are not finished. It fills in by itself while the study runs."
        : "There is nothing to show for these choices. Try another.";
      return html`<p class="waiting">${why}</p>`;
    }
    if (typeof shown !== "function") return shown;
    if (this.asTable) return rowsTable(this.content.title, rows);
    return html`<chart-view role="img" aria-label="${this.content.title}. ${this.note}" .chart=${shown}></chart-view>`;
  }

  private downloads(chart: boolean): TemplateResult {
    const button = (label: string, action: () => Promise<void>): TemplateResult =>
      html`<button class="quiet" aria-label="${label} of ${this.content.title}" @click=${() => attempt(action)}>
        ${label}
      </button>`;
    return html`
      ${
        chart
          ? html`<button class="quiet switch" @click=${() => (this.asTable = !this.asTable)}>
              ${this.asTable ? "Show the chart" : "Show the numbers"}
            </button>`
          : nothing
      }
      <span>Download</span>
      ${chart && !this.asTable ? [button("SVG", () => this.savePicture("svg")), button("PNG", () => this.savePicture("png"))] : nothing}
      ${button("CSV", () => this.saveTable("csv"))} ${button("Excel", () => this.saveTable("xlsx"))}
    `;
  }

  private async savePicture(format: "svg" | "png"): Promise<void> {
    const drawing = this.querySelector<ChartView>("chart-view")?.still();
    const { name, model, provenance } = this.lens.study;
    const title = this.content.title + (this.answer.value?.partial ? " (partial results)" : "");
    const source = `Spillover. Study: ${name}. Model: ${model.title}, ${provenance.model_digest.slice(0, 12)}.`;
    if (drawing) await savePicture(drawing, { title, note: this.note, source }, format);
  }

  /** A file cannot wear the Partial badge, so it holds every draw and its name says if runs are missing. */
  private async saveTable(format: "csv" | "xlsx"): Promise<void> {
    const { table, query } = this.content;
    await saveExport(this.lens, table, { ...query, max_draws: undefined }, format);
  }
}

export async function saveExport({ study }: Lens, table: string, query: Query, format: "csv" | "xlsx"): Promise<void> {
  const { content, partial } = await exportTable(study.id, table, query, format);
  save(content, `${study.name.slice(0, 60)} ${table} ${partial ? "partial" : ""}`, format);
}
