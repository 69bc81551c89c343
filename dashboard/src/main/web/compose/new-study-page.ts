import { html, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Tables } from "../api/files";
import { Problem } from "../api/http";
import { describeModel, listModels } from "../api/models";
import { type StudyFiles, studyFiles } from "../api/studies";
import { opened } from "../editor/chosen";
import { dropZone, fileButton } from "../editor/file-drop";
import { modelCards } from "../models/model-cards";
import { answered } from "../shell/notices";
import { PageElement, setTitle } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { go, withSettings } from "../shell/router";
import { Visit } from "../shell/visit";
import { Draft } from "./draft/draft";
import { Place } from "./draft/place";
import { FIRST_PEOPLE } from "./sections/individuals";
import "./study-editor";

/** Finds what a new study starts from: a model, one of its examples, an earlier study or a file. */
@customElement("new-study-page")
export class NewStudyPage extends PageElement {
  @property({ attribute: false }) settings = new URLSearchParams();
  private readonly inHand = new Visit().files;

  private get chosen(): boolean {
    return this.inHand !== undefined || this.settings.has("model") || this.settings.has("copy");
  }

  private readonly models = new Remote(this, () => (this.chosen ? undefined : { key: "models", ask: listModels }));
  private readonly start = new Remote(this, () =>
    this.chosen ? { key: "start", ask: (signal) => this.startingFiles(signal) } : undefined,
  );

  private async startingFiles(signal: AbortSignal): Promise<StudyFiles> {
    if (this.inHand) return this.inHand;
    const copy = this.settings.get("copy");
    if (copy) return studyFiles(copy, signal);
    const model = await describeModel(this.settings.get("model") ?? "", signal);
    const name = this.settings.get("example");
    if (!name) {
      const fresh = Draft.comparing(model.name).with(
        Place.of("individuals"),
        model.needs_individuals ? FIRST_PEOPLE : "",
      );
      return { text: fresh.text, tables: new Map() };
    }
    const example = model.examples.find((candidate) => candidate.name === name);
    if (!example) throw new Problem(400, "There is no such example", `Pick one on the page of ${model.title}.`);
    return { text: example.file, tables: new Map() };
  }

  override render(): unknown {
    setTitle("New study");
    return this.chosen
      ? answered(this.start, "the form", (files) => html`<study-editor .start=${files}></study-editor>`)
      : this.choice();
  }

  private choice(): TemplateResult {
    return dropZone(
      open,
      html`<header class="page-heading">
          <div>
            <h1>New study</h1>
            <p class="lede">
              Pick a model. You then move its levers and compare policies. Or drop a study's files here.
            </p>
          </div>
          <div class="actions">
            ${fileButton("Upload a study", open)}<a class="button" href="/new/model">Add a model</a>
          </div>
        </header>
        ${answered(this.models, "the models", (models) => modelCards(models, (model) => withSettings("/new", { model }), "Start a study"))}`,
    );
  }
}

function open(chosen: Tables): void {
  const files = opened("study", chosen);
  if (!files)
    throw new Problem(400, "Choose a study file", "It ends in .yaml or .json. Select its tables along with it.");
  go("/new", files);
}
