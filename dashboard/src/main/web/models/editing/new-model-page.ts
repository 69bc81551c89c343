import { html, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Files, Tables } from "../../api/files";
import { Problem } from "../../api/http";
import { listModels, modelFiles } from "../../api/models";
import { opened } from "../../editor/chosen";
import { dropZone, fileButton } from "../../editor/file-drop";
import { answered } from "../../shell/notices";
import { PageElement, setTitle } from "../../shell/page-element";
import { Remote } from "../../shell/remote";
import { go, withSettings } from "../../shell/router";
import { Visit } from "../../shell/visit";
import { modelCards } from "../model-cards";
import "./model-editor";
import { STARTER } from "./starter";

/** Finds what a model starts from: its files, a small example, or a model that the server has. */
@customElement("new-model-page")
export class NewModelPage extends PageElement {
  @property({ attribute: false }) settings = new URLSearchParams();
  private readonly inHand = new Visit().files;

  private get chosen(): boolean {
    return this.inHand !== undefined || this.settings.has("from");
  }

  private readonly models = new Remote(this, () => (this.chosen ? undefined : { key: "models", ask: listModels }));
  private readonly start = new Remote<Files>(this, () =>
    this.chosen
      ? { key: "start", ask: async (signal) => this.inHand ?? modelFiles(this.settings.get("from") ?? "", signal) }
      : undefined,
  );

  override render(): TemplateResult {
    setTitle(this.chosen ? "Edit a model" : "Add a model");
    const editor = (files: Files): TemplateResult =>
      html`<model-editor .start=${files} .firstName=${this.settings.get("name") ?? ""}></model-editor>`;
    return this.chosen ? answered(this.start, "the model", editor) : dropZone(open, this.choice());
  }

  private choice(): TemplateResult {
    return html`<header class="page-heading">
        <div>
          <h1>Add a model</h1>
          <p class="lede">It opens in an editor that checks it as you type. Nothing is stored until you save.</p>
        </div>
      </header>
      <div class="empty drop-here">
        <h2>Drop a model's files or its folder here</h2>
        <p>The YAML file, and the CSV or Excel tables that it names.</p>
        <div class="actions">
          ${fileButton("Choose files", open)}
          <button @click=${() => go("/new/model", { text: STARTER })}>Start from a small example</button>
        </div>
      </div>
      <h2 class="between">Or start from a copy of one of these</h2>
      ${answered(this.models, "the models", (models) => modelCards(models, (from) => withSettings("/new/model", { from }), "Copy and edit"))}`;
  }
}

function open(chosen: Tables): void {
  const files = opened("model", chosen);
  if (!files)
    throw new Problem(400, "Choose a model file", "It ends in .yaml or .json. Select its tables along with it.");
  go("/new/model", files);
}
