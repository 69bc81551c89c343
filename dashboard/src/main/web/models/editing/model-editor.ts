import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import type { Files, Tables } from "../../api/files";
import { type Fault, verdict } from "../../api/http";
import { checkModel, listModels, type Model, saveModel } from "../../api/models";
import { checkBar, notKept, pause, type Remark } from "../../editor/check-bar";
import { opened } from "../../editor/chosen";
import { isIn, type Remarks } from "../../editor/code-editor";
import type { Names } from "../../editor/completion";
import { dropZone, fileButton } from "../../editor/file-drop";
import { tableList } from "../../editor/table-list";
import { adding, attached, baseName, isYaml, references } from "../../editor/tables";
import { attempt } from "../../shell/notices";
import { PageElement, typed } from "../../shell/page-element";
import { Remote } from "../../shell/remote";
import { go, path } from "../../shell/router";
import { saveAs } from "../../shell/save";
import { randomId, Visit } from "../../shell/visit";
import { card, scrolling } from "../../shell/widgets";
import { statesDiagram } from "../drawing/states";
import { treeDiagram } from "../drawing/tree";
import { afterTree, layOutTree } from "../drawing/tree-layout";
import { facts } from "../facts";
import { modelNames } from "./names";

/** A model's file beside its diagram, checked by the server as it is typed, and saved as a version of a name. */
@customElement("model-editor")
export class ModelEditor extends PageElement {
  @property({ attribute: false }) start!: Files;
  @property({ attribute: false }) firstName = "";
  @state() private text = "";
  @state() private name = "";
  @state() private tables: Tables = new Map();
  @state() private litState = "";
  @state() private saving = false;
  private readonly visit = new Visit<{ text: string; name: string }>();
  private tablesId = "";
  private roomForTables = true;
  private roomForText = true;
  /** The last text that had no fault. The diagram stays on it while the next one is being typed. */
  private drawn: Model | undefined;

  private readonly models = new Remote(this, () => ({ key: "models", ask: listModels }));
  private readonly check = new Remote<Remarks>(this, () => ({
    key: this.tablesId + this.text,
    ask: (signal) => this.checked(signal),
  }));

  override connectedCallback(): void {
    super.connectedCallback();
    this.hold(this.start.tables);
    this.write(this.start.text, this.visit.work?.name ?? this.firstName);
  }

  private write(text: string, name: string): void {
    [this.text, this.name] = [text, name];
    this.roomForText = this.visit.keep({ text, name });
  }

  private readonly hold = (tables: Tables): void => {
    [this.tables, this.tablesId] = [tables, randomId()];
    this.roomForTables = this.visit.keepTables(tables);
  };

  private get files(): Files {
    return { text: this.text, tables: this.tables };
  }

  private async checked(signal: AbortSignal): Promise<Remarks> {
    if (this.check.value) await pause(signal);
    const { accepted, faults } = await verdict(checkModel(attached(this.files), signal));
    this.drawn = accepted ?? this.drawn;
    return { faults, warnings: accepted?.warnings ?? [] };
  }

  /** A model file takes the place of the text, unless it is one that the text extends. */
  private readonly take = (chosen: Tables): void => {
    const names = [...chosen.keys()].filter(isYaml).map(baseName);
    // Most files are called model.yaml, so that name means the base only while the base is missing.
    const awaited = [...references(this.files)].some(
      ([name, held]) => names.includes(baseName(name)) && !(held && baseName(name) === "model.yaml"),
    );
    const files = awaited ? undefined : opened("model", chosen);
    this.hold(adding(this.tables, files?.tables ?? chosen));
    if (files) this.write(files.text, this.name);
  };

  override render(): TemplateResult {
    const remarks = this.check.value;
    const names: Names = (position) => modelNames(this.text, position);
    const tables = tableList(this.files, remarks?.faults ?? [], this.hold);
    return dropZone(
      this.take,
      html`<header class="page-heading">
          <div>
            <h1>${this.drawn?.title || "Edit a model"}</h1>
            <p class="lede">Ctrl+Space lists what can be typed, Ctrl+F searches, and F8 goes to the next error.</p>
          </div>
          <div class="actions">
            <button @click=${() => saveAs(new Blob([this.text]), "model.yaml")}>Download YAML</button>
            ${fileButton("Upload files", this.take)}
          </div>
        </header>
        ${this.roomForTables && this.roomForText ? nothing : notKept()}
        <div class="model-editing">
          <code-editor
            kind="model"
            .text=${this.text}
            .remarks=${remarks}
            .names=${names}
            .change=${(text: string) => this.write(text, this.name)}
          ></code-editor>
          <div class="panels">${this.picture()} ${tables === nothing ? nothing : card("Tables", "", tables)}</div>
        </div>
        ${this.bar()}`,
    );
  }

  private picture(): TemplateResult {
    const behind = this.check.value?.faults.length;
    if (!this.drawn) return card("States and flows", "The diagram appears once the file has no errors.", nothing);
    const note = behind ? "As the file was when it last had no errors." : "";
    const [tree, later] = [layOutTree(this.drawn), afterTree(this.drawn)];
    const shown = (title: string, drawing: TemplateResult | undefined): unknown =>
      drawing ? card(title, note, scrolling(title, drawing)) : nothing;
    return html`${shown("Decision tree", tree && treeDiagram(tree))}
    ${shown("States and flows", later && statesDiagram(later, this.litState, (name) => (this.litState = name)))}`;
  }

  private bar(): TemplateResult {
    const { value, problem, stale } = this.check;
    const name = this.name.trim();
    const namesake = this.models.value?.find((model) => model.name === name);
    const blocked = this.saving || (!stale && !!value?.faults.length);
    const submit = (event: Event): void => {
      event.preventDefault();
      attempt(() => this.save(name), "The model was not saved");
    };
    return checkBar({
      problem,
      stale,
      faults: value?.faults.map(this.remark) ?? [],
      warnings: value?.warnings.map(this.remark) ?? [],
      summary: this.drawn && html`<strong>No errors</strong> <span>${facts(this.drawn).join(" · ")}</span>`,
      action: html`<form class="saving" @submit=${submit}>
        <input
          name="name"
          aria-label="The model's name"
          placeholder="A name for it"
          autocomplete="off"
          required
          pattern="[A-Za-z0-9][A-Za-z0-9_\\-]{0,59}"
          title="Up to 60 letters, digits, hyphens and underscores"
          .value=${this.name}
          @input=${(event: Event) => this.write(this.text, typed(event))}
        />
        <button class="primary" ?disabled=${blocked}>
          ${namesake && !namesake.bundled ? "Save a new version" : "Save the model"}
        </button>
      </form>`,
    });
  }

  private readonly remark = (fault: Fault): Remark => {
    const { file, line, cause } = fault;
    if (!isIn("model", fault)) return { where: [file, line && `line ${line}`].filter(Boolean).join(", "), cause };
    return {
      where: line ? `Line ${line}` : "",
      cause,
      visit: () => void this.querySelector("code-editor")?.visit(fault),
    };
  };

  private async save(name: string): Promise<void> {
    this.saving = true;
    try {
      go(path("models", (await saveModel(name, attached(this.files))).name));
    } finally {
      this.saving = false;
    }
  }
}
