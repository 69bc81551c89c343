import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { type Fault, Problem } from "../api/http";
import { describeModel, type Model } from "../api/models";
import { type Checked, checkStudy, type StudyFiles, submitStudy } from "../api/studies";
import { exampleLinks } from "../models/examples";
import { attempt, failure, loading } from "../shell/notices";
import { PageElement, typed } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { go, path } from "../shell/router";
import { save } from "../shell/save";
import { counted } from "../text/words";
import { Draft } from "./draft";
import { Form } from "./form";
import { leadingInputs } from "./inputs";
import { gridSection, reportSection, uncertaintySection } from "./options";
import { scenariosSection, sharedSection, type Shown } from "./scenarios";
import { uploadButton } from "./upload";

/** The draft is checked once typing has paused for this long. */
const PAUSE_MILLIS = 250;
const MOST_FAULTS = 3;

/** The form and the YAML of one draft. The server checks every change, so the page needs no rules of its own. */
@customElement("study-editor")
export class StudyEditor extends PageElement {
  @property({ attribute: false }) files!: StudyFiles;
  /** Whether to take up the draft that this entry of the browser's history was left with. */
  @property({ attribute: false }) restore = false;
  @property({ attribute: false }) upload!: (files: StudyFiles) => void;
  @state() private draft!: Draft;
  @state() private added = { shared: [] as string[], policy: [] as string[] };
  @state() private showYaml = false;
  @state() private submitting = false;
  private submissionKey = "";
  private firstModel = "";

  private readonly model = new Remote(this, () => {
    const reference = this.submission.model ?? this.draft.scalar("model");
    return reference ? { key: reference, ask: (signal) => describeModel(reference, signal) } : undefined;
  });
  private readonly check = new Remote(this, () => ({ key: this.draft.text, ask: (signal) => this.checked(signal) }));

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("files")) return;
    const left = (history.state as { draft?: string } | null)?.draft;
    this.firstModel = Draft.read(this.files.text).scalar("model");
    this.edit(Draft.read(this.restore && left ? left : this.files.text));
  }

  private readonly edit = (draft: Draft): void => {
    this.draft = draft;
    this.showYaml ||= draft.unreadable !== "";
    this.submissionKey = crypto.getRandomValues(new Uint32Array(4)).join("-");
  };

  /** A copy keeps the very model that the original ran on, unless its `model` is changed. */
  private get submission(): StudyFiles {
    const sameModel = this.draft.scalar("model") === this.firstModel;
    return { ...this.files, text: this.draft.text, model: sameModel ? this.files.model : undefined };
  }

  private async checked(signal: AbortSignal): Promise<{ study?: Checked; faults: Fault[] }> {
    await new Promise((resume) => setTimeout(resume, this.check.value ? PAUSE_MILLIS : 0));
    signal.throwIfAborted();
    history.replaceState({ draft: this.draft.text }, "");
    try {
      return { study: await checkStudy(this.submission, signal), faults: [] };
    } catch (error) {
      if (!(error instanceof Problem) || !error.faults.length) throw error;
      return { faults: error.faults };
    }
  }

  override render(): TemplateResult {
    const model = this.model.value;
    const download = (): void => save(new Blob([this.draft.text]), this.draft.scalar("name"), "yaml");
    const usable = model && !this.draft.unreadable && this.draft.scalar("model");
    const waiting = !model && !this.model.problem && this.draft.scalar("model");
    return html`<header class="page-heading">
        <div>
          <h1>New study</h1>
          <p class="facts">
            ${model ? html`<a href=${path("models", model.digest)}>${model.title}</a>` : nothing}<a href="/new"
              >Pick another model</a
            >
          </p>
        </div>
        <div class="actions">
          <button aria-expanded=${this.showYaml} @click=${() => (this.showYaml = !this.showYaml)}>
            ${this.showYaml ? "Hide" : "Show"} YAML
          </button>
          <button @click=${download}>Download YAML</button>
          ${uploadButton(this.upload)}
        </div>
      </header>
      <form @submit=${(event: Event) => event.preventDefault()}>
        <div class="panels">
          ${this.showYaml || !(usable || waiting) ? this.yaml() : nothing}
          ${usable ? this.sections(model) : waiting ? loading("the model") : nothing}
        </div>
        ${this.runBar()}
      </form>`;
  }

  private sections(model: Model): TemplateResult {
    const form = new Form(model, this.draft, this.check.value?.faults ?? [], this.edit);
    const shown = (section: "shared" | "policy"): Shown => ({
      names: [...leadingInputs(model)[section], ...this.added[section]],
      add: (name) => (this.added = { ...this.added, [section]: [...this.added[section], name] }),
    });
    const examples = exampleLinks(model);
    return html`<section class="card naming">
        ${form.field(["name"], "Name of the study")}
        ${
          examples.length
            ? html`<details>
                <summary>Or start from an example</summary>
                <ul>
                  ${examples}
                </ul>
              </details>`
            : nothing
        }
      </section>
      ${sharedSection(form, shown("shared"))} ${scenariosSection(form, shown("policy"))} ${gridSection(form)}
      ${uncertaintySection(form)} ${reportSection(form)}`;
  }

  private yaml(): TemplateResult {
    return html`<section class="card">
      <header>
        <div>
          <h2>The study file</h2>
          <p class="note">Edit it here or in the form. A tornado, a threshold or a calibration is written here.</p>
        </div>
      </header>
      <textarea
        aria-label="The study file, as YAML"
        spellcheck="false"
        rows=${Math.min(24, Math.max(8, this.draft.text.split("\n").length + 1))}
        .value=${this.draft.text}
        @input=${(event: Event) => this.edit(Draft.read(typed(event)))}
      ></textarea>
      ${this.draft.unreadable ? html`<p class="field-error">${this.draft.unreadable}</p>` : nothing}
    </section>`;
  }

  private runBar(): TemplateResult {
    const { value, problem, stale } = this.check;
    const faults = value?.faults ?? [];
    const refused = faults.length > 0 && !stale;
    const lines = (faults.length ? faults : (value?.study?.warnings ?? [])).slice(0, MOST_FAULTS);
    return html`<div class="run-bar ${faults.length ? "refused" : ""}">
      <div role="status">
        ${problem ? failure(problem) : faults.length ? html`<strong>${counted(faults.length, "thing")} to fix</strong>` : value?.study ? size(value.study) : "Checking…"}
        ${lines.map(({ line, cause }) => html`<small>${line && this.showYaml ? `Line ${line}: ` : ""}${cause}</small>`)}
      </div>
      <button
        type="button"
        class="primary"
        ?disabled=${refused || this.submitting}
        @click=${() => attempt(() => this.submit())}
      >
        Run the study
      </button>
    </div>`;
  }

  private async submit(): Promise<void> {
    if (!this.querySelector("form")?.reportValidity()) return;
    this.submitting = true;
    try {
      history.replaceState({ draft: this.draft.text }, "");
      go(path("studies", (await submitStudy(this.submission, this.submissionKey)).id));
    } finally {
      this.submitting = false;
    }
  }
}

function size({ runs, scenarios, points, draws }: Checked): TemplateResult {
  const parts = [
    counted(scenarios.length, "scenario"),
    points > 1 && counted(points, "grid point"),
    draws > 0 && counted(draws, "draw"),
  ];
  return html`<strong>${counted(runs, "run")}</strong> <span>${parts.filter(Boolean).join(" × ")}</span>`;
}
