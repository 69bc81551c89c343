import { html, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { Problem } from "../api/http";
import { describeModel, listModels } from "../api/models";
import { type StudyFiles, studyFiles } from "../api/studies";
import { modelCards } from "../models/models-page";
import { answered } from "../shell/notices";
import { PageElement, setTitle } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { withSettings } from "../shell/router";
import { Draft } from "./draft";
import "./study-editor";
import { uploadButton } from "./upload";

/** Finds what a new study starts from: a model, one of its examples, an earlier study or a file. */
@customElement("new-study-page")
export class NewStudyPage extends PageElement {
  @property({ attribute: false }) settings = new URLSearchParams();
  @state() private uploaded: StudyFiles | undefined;

  private get chosen(): boolean {
    return this.settings.has("model") || this.settings.has("copy");
  }

  private readonly models = new Remote(this, () => (this.chosen ? undefined : { key: "models", ask: listModels }));
  private readonly start = new Remote(this, () =>
    this.chosen ? { key: "start", ask: (signal) => this.startingFiles(signal) } : undefined,
  );

  private async startingFiles(signal: AbortSignal): Promise<StudyFiles> {
    const copy = this.settings.get("copy");
    if (copy) return studyFiles(copy, signal);
    const reference = this.settings.get("model") ?? "";
    const model = await describeModel(reference, signal);
    const name = this.settings.get("example");
    if (!name)
      return {
        text: Draft.comparing(model.bundled ? model.name : reference, "Two policies compared").text,
        tables: new Map(),
      };
    const example = model.examples.find((candidate) => candidate.name === name);
    if (!example) throw new Problem(400, "There is no such example", `Pick one on the page of ${model.title}.`);
    return { text: example.file, tables: new Map() };
  }

  override render(): unknown {
    setTitle("New study");
    const editor = (files: StudyFiles): unknown =>
      keyed(
        files,
        html`<study-editor .files=${files} .restore=${!this.uploaded} .upload=${this.upload}></study-editor>`,
      );
    if (this.uploaded) return editor(this.uploaded);
    return this.chosen ? answered(this.start, "the form", editor) : this.choice();
  }

  private readonly upload = (files: StudyFiles): void => {
    this.uploaded = files;
  };

  private choice(): TemplateResult {
    return html`<header class="page-heading">
        <div>
          <h1>New study</h1>
          <p class="lede">Pick a model. You then move its levers and compare policies.</p>
        </div>
        <div class="actions">${uploadButton(this.upload)}</div>
      </header>
      ${answered(this.models, "the models", (models) => modelCards(models, (model) => withSettings("/new", { model }), "Start a study"))}`;
  }
}
