import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Query } from "../api/http";
import type { Row, Table } from "../api/results";
import "../charts/chart-view";
import type { ChartView } from "../charts/chart-view";
import type { Chart } from "../charts/parts";
import { savePicture } from "../charts/picture";
import { answered, attempt } from "../shell/notices";
import { PageElement } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { badge } from "../shell/widgets";
import { saveTable } from "./downloads";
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
  /** What the reader can do here. It is left off paper and pictures. */
  hint?: string;
  table: string;
  query: Query;
  /** Whatever else `show` depends on, so that it is called again when that changes. */
  variant?: string;
  controls?: unknown[];
  /** What it means that the table has no rows. */
  none?: string;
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

/** The caption is kept with the rows, so that the old curves never stand under the next question's words. */
interface Answer {
  title: string;
  note: string;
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

  private readonly waiting: (() => void)[] = [];
  private readonly answer = new Remote(this, () => ({
    key: JSON.stringify([this.content.table, this.content.query, this.content.variant, captionOf(this.content)]),
    revision: this.lens.source.revision,
    ask: (signal) => this.load(signal),
  }));

  private async load(signal: AbortSignal): Promise<Answer> {
    const { content } = this;
    const { source } = this.lens;
    const quiet = async (table: string, query: Query): Promise<Table<Row>> => {
      const { rows, partial } = await source.read(table, query, signal);
      return { rows: rows.map(withoutNoise), partial };
    };
    const read: Read = async <R>(table: string, query: Query) => (await quiet(table, query)).rows as R[];
    const { rows, partial } = await quiet(content.table, content.query);
    return { ...captionOf(content), rows, partial, shown: rows.length ? await content.show(rows, read) : undefined };
  }

  /** Resolves once the card shows the answer to its latest question, or why there is none. */
  async settled(): Promise<void> {
    // A field that the click has just left is still telling the page of its change.
    await new Promise((resume) => setTimeout(resume));
    while (this.isConnected && this.busy) await new Promise<void>((resume) => this.waiting.push(resume));
  }

  private get busy(): boolean {
    return this.answer.stale && !this.answer.problem;
  }

  protected override updated(): void {
    for (const resume of this.waiting.splice(0)) resume();
  }

  override render(): TemplateResult {
    const { controls = [], hint, layout } = this.content;
    const { value } = this.answer;
    const { title, note } = value ?? captionOf(this.content);
    const body = html`<div class="panel-body">
      ${answered(this.answer, "the results", (answer) => this.body(answer))}
    </div>`;
    const partial = value?.partial ? badge("Partial", "warn") : nothing;
    return html`<section class="card" aria-busy=${this.busy}>
      ${
        layout === "bare"
          ? html`<p class="eyebrow">${note} ${partial}</p>
              ${body}`
          : html`<header>
                <div>
                  <h2>${title} ${partial}</h2>
                  <p class="note">${note} <span class="hint">${hint}</span></p>
                </div>
                <div class="fields">${controls}</div>
              </header>
              ${body}
              <footer>${value?.shown ? this.downloads(typeof value.shown === "function") : nothing}</footer>`
      }
    </section>`;
  }

  private body({ title, note, rows, shown, partial }: Answer): TemplateResult {
    if (!shown) return html`<p class="waiting">${this.whyEmpty(partial)}</p>`;
    if (typeof shown !== "function") return shown;
    if (this.asTable) return rowsTable(title, rows);
    return html`<chart-view role="img" aria-label="${title}. ${note}" .chart=${shown}></chart-view>`;
  }

  private whyEmpty(partial: boolean): string {
    if (!partial) return this.content.none ?? "There is nothing to show for these choices. Try another.";
    return this.lens.source.running
      ? "The runs for this view are not finished. It fills in by itself while the study runs."
      : "The runs for this view were not finished.";
  }

  private downloads(chart: boolean): TemplateResult {
    const button = (label: string, action: () => Promise<void>): TemplateResult =>
      html`<button class="quiet" aria-label="${label} of ${this.content.title}" @click=${() => attempt(action)}>
        ${label}
      </button>`;
    const pictures = chart && !this.asTable ? (["svg", "png"] as const) : [];
    const buttons = [
      ...pictures.map((format) => button(format.toUpperCase(), () => this.savePicture(format))),
      ...(this.lens.source.saved
        ? []
        : [button("CSV", () => this.saveTable("csv")), button("Excel", () => this.saveTable("xlsx"))]),
    ];
    const numbers = html`<button class="quiet switch" @click=${() => (this.asTable = !this.asTable)}>
      ${this.asTable ? "Show the chart" : "Show the numbers"}
    </button>`;
    return html`${chart ? numbers : nothing} ${buttons.length ? html`<span>Download</span>${buttons}` : nothing}`;
  }

  private async savePicture(format: "svg" | "png"): Promise<void> {
    await this.settled();
    const { value, problem } = this.answer;
    const drawing = this.querySelector<ChartView>("chart-view")?.still();
    if (!value || !drawing) throw problem ?? new Error("There is no chart to save for these choices.");
    const { name, model, provenance } = this.lens.study;
    const title = value.title + (value.partial ? " (partial results)" : "");
    const source = `Spillover. Study: ${name}. Model: ${model.title}, ${provenance.model_digest.slice(0, 12)}.`;
    await savePicture(drawing, { title, note: value.note, source }, format);
  }

  private saveTable(format: "csv" | "xlsx"): Promise<void> {
    return saveTable(this.lens, this.content.table, this.content.query, format);
  }
}

function captionOf({ title, notes }: Panel<Row>): { title: string; note: string } {
  return { title, note: notes.filter(Boolean).join(" ") };
}

/** Prints once every card has caught up with the controls. */
export async function printSettled(page: Element): Promise<void> {
  await Promise.all([...page.querySelectorAll<ResultPanel>("result-panel")].map((card) => card.settled()));
  print();
}
