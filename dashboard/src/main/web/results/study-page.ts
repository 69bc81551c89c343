import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { Live } from "../api/live";
import { describeResults } from "../api/results";
import { isActive } from "../api/studies";
import { answered, attempt, noSuchPage } from "../shell/notices";
import { PageElement, setTitle } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { adjust, path, withSettings } from "../shell/router";
import { tabs } from "../shell/widgets";
import { stateBadge } from "../studies/progress";
import { standing } from "../studies/standing";
import { count } from "../text/words";
import { controls } from "./controls";
import { saveReport, saveWorkbook, workbookLabel } from "./downloads";
import { Lens, QUICK_DRAWS } from "./lens";
import { printSettled } from "./panel";
import { sizeOf } from "./size";
import { server } from "./source";
import { report, viewsOf } from "./views";

/** Progress comes several times a second. Tables are read less often, to leave the machine to the runs. */
const REREAD_MILLIS = 1500;
const STOPPED_REREAD_MILLIS = 5000;

/** One study: its progress while it runs, and its results in several views. */
@customElement("study-page")
export class StudyPage extends PageElement {
  @property({ attribute: false }) study = "";
  @property({ attribute: false }) view = "";
  @property({ attribute: false }) settings = new URLSearchParams();

  private readonly description = new Remote(this, () => ({
    key: this.study,
    ask: (signal) => describeResults(this.study, signal),
  }));
  private readonly live = new Live(this, () => this.study);
  /** Runs that were under way when a study was stopped are still stored afterwards. */
  private readonly stored = new Remote(
    this,
    () => ({
      key: String(this.stopped),
      ask: async (signal) => (this.stopped ? (await describeResults(this.study, signal)).done : undefined),
    }),
    STOPPED_REREAD_MILLIS,
  );
  private revision = 0;
  private news = "";
  private readAt = Date.now();
  private timer: number | undefined;

  private get stopped(): boolean {
    const state = this.live.progress?.state;
    return state === "cancelled" || state === "failed";
  }

  /** Starts a new revision when there is news, and soon after if the last one is too fresh. */
  protected override willUpdate(): void {
    const { progress, status } = this.live;
    if (!progress) return;
    const news = [progress.state, progress.done, progress.failed, status?.trials_done, this.stored.value].join();
    if (news === this.news) return;
    const wait = isActive(progress) ? this.readAt + REREAD_MILLIS - Date.now() : 0;
    clearTimeout(this.timer);
    if (wait > 0) {
      this.timer = setTimeout(() => this.requestUpdate(), wait);
      return;
    }
    if (this.description.value?.partial !== false) this.revision++;
    this.news = news;
    this.readAt = Date.now();
  }

  override render(): TemplateResult {
    return answered(this.description, "the study", (study) => {
      setTitle(study.name);
      const { progress } = this.live;
      const source = server(study.id, this.revision, !progress || isActive(progress));
      const lens = new Lens(study, this.settings, source, this.view === report.name ? "report" : "page");
      const views = viewsOf(lens);
      const view = views.find(({ name }) => name === this.view);
      if (!view) return noSuchPage();
      const links = views.map(({ name, label }) => ({
        label,
        href: path("studies", study.id, ...(name ? [name] : [])) + location.search,
        current: name === view.name,
      }));
      return html`${this.heading(lens)} ${standing(this.live, this.stored.value)} ${tabs("Views of the results", links)}
      ${controls(lens, view)}
      ${
        lens.quickLook
          ? html`<div class="notice">
              <p>A quick look: these results use the first ${count(QUICK_DRAWS)} of ${count(study.draws)} draws.</p>
              <button @click=${() => adjust({ draws: "all" })}>Use all draws</button>
            </div>`
          : nothing
      }
      ${keyed(view, html`<div class="panels ${view.name}">${view.panels(lens)}</div>`)}`;
    });
  }

  private heading(lens: Lens): TemplateResult {
    const { id, name, description, model } = lens.study;
    const { progress } = this.live;
    return html`<header class="page-heading">
      <div>
        <h1>${name}</h1>
        <p class="facts">
          ${progress ? stateBadge(progress) : nothing}
          <a href=${path("models", model.digest)}>${model.title}</a>
          ${sizeOf(lens.study).map((fact) => html`<span>${fact}</span>`)}
        </p>
        ${description ? html`<p class="lede">${description}</p>` : nothing}
      </div>
      <div class="actions">
        <a class="button" href=${withSettings("/new", { copy: id })}>Copy and change</a>
        <button @click=${() => attempt(() => saveWorkbook(lens))}>${workbookLabel(lens)}</button>
        <button @click=${() => attempt(() => saveReport(lens))}>Save the report</button>
        ${this.view === report.name ? html`<button class="primary" @click=${() => attempt(() => printSettled(this))}>Print</button>` : nothing}
      </div>
    </header>`;
  }
}
