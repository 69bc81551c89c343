import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Tables } from "../api/files";
import type { Fault, Verdict } from "../api/http";
import { isDigest, listModels, type Model } from "../api/models";
import { type Checked, type StudyFiles, submitStudy } from "../api/studies";
import { checkBar, notKept, type Remark } from "../editor/check-bar";
import { opened } from "../editor/chosen";
import { isIn, type Remarks } from "../editor/code-editor";
import type { Names } from "../editor/completion";
import { dropZone, fileButton } from "../editor/file-drop";
import { tableList } from "../editor/table-list";
import { adding, isYaml } from "../editor/tables";
import { exampleLinks } from "../models/examples";
import { attempt, loading } from "../shell/notices";
import { PageElement } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { go, path } from "../shell/router";
import { save } from "../shell/save";
import { card, picker } from "../shell/widgets";
import { counted } from "../text/words";
import { Place } from "./draft/place";
import { paragraph, text } from "./form/fields";
import { Form, whyWaiting } from "./form/form";
import { only } from "./form/groups";
import { studyNames } from "./names";
import { SECTIONS } from "./sections/all";
import { sectionCard } from "./sections/section";
import { Workbench } from "./workbench";

const NAMING = only(
  text("name", "Name of the study", ({ model }) => model.title),
  paragraph("description", "Description, shown with the results"),
);

/** The form and the YAML of one draft. The server checks every change, so the page needs no rules of its own. */
@customElement("study-editor")
export class StudyEditor extends PageElement {
  @property({ attribute: false }) start!: StudyFiles;
  @state() private showYaml = false;
  @state() private submitting = false;
  private bench!: Workbench;
  private remarks: { of?: Verdict<Checked> } & Remarks = { faults: [], warnings: [] };
  private readonly models = new Remote(this, () => ({ key: "models", ask: listModels }));

  override connectedCallback(): void {
    this.bench = new Workbench(this, this.start);
    super.connectedCallback();
  }

  protected override willUpdate(): void {
    const { draft, check } = this.bench;
    this.showYaml ||= draft.unreadable !== "";
    if (check.value !== this.remarks.of)
      this.remarks = {
        of: check.value,
        faults: check.value?.faults ?? [],
        warnings: check.value?.accepted?.warnings ?? [],
      };
  }

  override render(): TemplateResult {
    const { draft, editing, tables, scenarios, tableValues } = this.bench;
    const model = draft.unreadable || !this.bench.reference ? undefined : this.bench.model.value;
    const faults = this.remarks.faults.filter((fault) => isIn("study", fault));
    const form =
      model &&
      new Form(editing, {
        model,
        faults,
        scenarios,
        tableValues,
        tables: [...tables.keys()].filter((name) => !isYaml(name)),
      });
    const waiting = !draft.unreadable && this.bench.reference && !this.bench.model.problem;
    const leave = (): void => {
      editing.leave();
      this.requestUpdate();
    };
    return dropZone(
      this.take,
      html`${this.heading(model)} ${this.bench.isKept ? nothing : notKept()} ${this.olderModel()}
        <form @submit=${(event: Event) => event.preventDefault()} @focusout=${leave}>
          <div class="panels">
            ${this.showYaml || !(form || waiting) ? this.yaml() : nothing}
            ${draft.unreadable ? nothing : this.naming(form)}
            ${form ? SECTIONS.map((section) => sectionCard(form, section)) : waiting ? loading("the model") : nothing}
          </div>
          ${this.bar(form)}
        </form>`,
    );
  }

  /** A study file begins another draft. Tables alone join this one. */
  private readonly take = (chosen: Tables): void => {
    const files = opened("study", chosen);
    if (files) go("/new", files);
    else this.bench.tables = adding(this.bench.tables, chosen);
  };

  private heading(model?: Model): TemplateResult {
    const { draft, editing } = this.bench;
    const download = (): void => save(new Blob([draft.text]), draft.scalar(Place.of("name")), "yaml");
    return html`<header class="page-heading">
      <div>
        <h1>New study</h1>
        <p class="facts">
          ${model ? html`<a href=${path("models", model.name)}>${model.title}</a>` : nothing}<a href="/new"
            >Pick another model</a
          >
        </p>
      </div>
      <div class="actions">
        <button ?disabled=${!editing.canUndo} @click=${() => editing.undo()}>Undo</button>
        <button aria-expanded=${this.showYaml} @click=${() => (this.showYaml = !this.showYaml)}>
          ${this.showYaml ? "Hide" : "Show"} YAML
        </button>
        <button @click=${download}>Download YAML</button>
        ${fileButton("Upload a study or tables", this.take)}
      </div>
    </header>`;
  }

  private olderModel(): unknown {
    const { pinned, reference } = this.bench;
    const newest = this.models.value?.find(({ name }) => name === reference);
    if (!pinned || !newest || newest.digest === pinned) return nothing;
    return html`<div class="notice" role="status">
      <p>
        <strong>${reference} has changed since the original ran.</strong> This copy keeps to
        <a href=${path("models", pinned)}>the version that it ran on</a>.
      </p>
      <button @click=${() => this.bench.unpin()}>Use the newest version</button>
    </div>`;
  }

  private naming(form?: Form): TemplateResult {
    const { reference, editing, draft, tables } = this.bench;
    const names = new Set([reference, ...(this.models.value ?? []).map(({ name }) => name)]);
    const choices = [...names].map((value) => ({
      value,
      label: isDigest(value) ? value.slice(0, 12) : value || "Choose…",
    }));
    const examples = form ? exampleLinks(form.model) : [];
    return html`<section class="card naming" aria-label="Name, model and tables">
      ${form ? NAMING(form, Place.TOP) : nothing}
      <div class="fields" data-name="model">
        ${picker("Model", choices, reference, (name) => editing.change((old) => old.with(Place.of("model"), name)))}
        ${this.bench.model.problem ? html`<a class="button" href="/new/model">Add a model</a>` : nothing}
      </div>
      ${tableList({ text: draft.text, tables }, this.remarks.faults, (changed) => (this.bench.tables = changed))}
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
    </section>`;
  }

  private yaml(): TemplateResult {
    const { draft, editing, model } = this.bench;
    const names: Names = (position) => (model.value ? studyNames(model.value, this.bench.draft, position) : []);
    const change = (typed: string): void => editing.retype(typed);
    return card(
      "The study file",
      "This text is what runs. Edit it here or in the form. Ctrl+Space lists what can be typed.",
      html`<code-editor
          kind="study"
          .text=${draft.text}
          .remarks=${this.remarks}
          .names=${names}
          .change=${change}
        ></code-editor>
        ${draft.unreadable ? html`<p class="field-error">${draft.unreadable}</p>` : nothing}`,
    );
  }

  private bar(form?: Form): TemplateResult {
    const { check, draft } = this.bench;
    const unnamed = draft.memory.wanted.map(({ path: at, name }) => ({
      where: String(at.at(-1)),
      cause: whyWaiting(name),
      visit: () => this.focusOn(`name/${at.join("/")}`),
    }));
    const blocked = unnamed.length > 0 || (this.remarks.faults.length > 0 && !check.stale);
    return checkBar({
      problem: check.problem,
      stale: check.stale,
      faults: [...unnamed, ...this.remarks.faults.map((fault) => this.remark(fault, form))],
      warnings: this.remarks.warnings.map((fault) => this.remark(fault, form)),
      summary: check.value?.accepted && size(check.value.accepted),
      action: html`<button
        type="button"
        class="primary"
        ?disabled=${blocked || this.submitting}
        @click=${() => attempt(() => this.submit(), "The study was not started")}
      >
        Run the study
      </button>`,
    });
  }

  private remark(fault: Fault, form?: Form): Remark {
    const { file, line, cause } = fault;
    const mark = form?.marked.get(fault);
    if (form && mark) return { where: mark.label, cause: form.words(fault), visit: () => this.focusOn(mark.name) };
    if (!isIn("study", fault)) return { where: [file, line && `line ${line}`].filter(Boolean).join(", "), cause };
    const visit = async (): Promise<void> => {
      this.showYaml = true;
      await this.updateComplete;
      await this.querySelector("code-editor")?.visit(fault);
    };
    return { where: line ? `Line ${line}` : "", cause, visit: () => void visit() };
  }

  /** Focuses the control for a place, or the first one inside the nearest that the form has. */
  private focusOn(name: string): void {
    const found = this.querySelector<HTMLElement>(
      `[name="${CSS.escape(name)}"], [name^="${CSS.escape(name)}/"], [data-name="${CSS.escape(name)}"]`,
    );
    if (found) (found.querySelector<HTMLElement>("input, select, button") ?? found).focus();
    else if (name.includes("/")) this.focusOn(name.slice(0, name.lastIndexOf("/")));
  }

  private async submit(): Promise<void> {
    this.submitting = true;
    try {
      go(path("studies", (await submitStudy(this.bench.files, this.bench.submissionKey)).id));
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
