import { html, nothing, type TemplateResult } from "lit";
import { customElement, state } from "lit/decorators.js";
import { Lens } from "../results/lens";
import { printSettled } from "../results/panel";
import { sizeOf } from "../results/size";
import type { Source } from "../results/source";
import { report } from "../results/views";
import { answered } from "../shell/notices";
import { PageElement, setTitle } from "../shell/page-element";
import { Remote } from "../shell/remote";
import type { Settings } from "../shell/router";
import { count, counted } from "../text/words";
import { type Saved, savedRows, unpack } from "./saved-tables";

/** A report that was saved as one file: the dashboard's own views, over the tables that the file holds. */
@customElement("saved-report")
export class SavedReport extends PageElement {
  @state() private chosen: Settings = {};

  private readonly saved = new Remote(this, () => ({
    key: "results",
    ask: () => unpack(document.getElementById("results")?.textContent ?? ""),
  }));

  override render(): TemplateResult {
    return html`<main>${answered(this.saved, "the report", (saved) => this.page(saved))}</main>`;
  }

  private page({ study, settings, tables }: Saved): TemplateResult {
    setTitle(study.name);
    const source: Source = {
      read: (table, query) => Promise.resolve({ rows: savedRows(tables, table, query), partial: study.partial }),
      adjust: (changes) => (this.chosen = { ...this.chosen, ...changes }),
      revision: 0,
      running: false,
      saved: true,
    };
    const all = Object.entries({ ...settings, ...this.chosen }).map(([name, value]) => [name, value ?? ""]);
    const lens = new Lens(study, new URLSearchParams(all), source, "report");
    const partial = html`<p class="notice">
      This report is partial: it holds ${count(study.done)} of the study's ${counted(study.runs, "run")}.
    </p>`;
    return html`<header class="page-heading">
        <div>
          <h1>${study.name}</h1>
          <p class="facts">${[study.model.title, ...sizeOf(study)].map((fact) => html`<span>${fact}</span>`)}</p>
          ${study.description ? html`<p class="lede">${study.description}</p>` : nothing}
        </div>
        <div class="actions fields">
          ${lens.scenarioPicker}
          <button class="primary" @click=${() => printSettled(this)}>Print</button>
        </div>
      </header>
      ${study.partial ? partial : nothing}
      <div class="panels report">${report.panels(lens)}</div>`;
  }
}
