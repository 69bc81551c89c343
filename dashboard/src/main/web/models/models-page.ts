import { html, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { listModels } from "../api/models";
import { answered } from "../shell/notices";
import { PageElement, setTitle } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { path } from "../shell/router";
import { modelCards } from "./model-cards";

@customElement("models-page")
export class ModelsPage extends PageElement {
  private readonly models = new Remote(this, () => ({ key: "models", ask: listModels }));

  override render(): TemplateResult {
    setTitle("Models");
    return html`<header class="page-heading">
        <div>
          <h1>Models</h1>
          <p class="lede">
            How each one works, where its numbers come from, and how near it comes to what was published.
          </p>
        </div>
        <div class="actions"><a class="button primary" href="/new/model">Add a model</a></div>
      </header>
      ${answered(this.models, "the models", (models) => modelCards(models, (name) => path("models", name), "See the model"))}`;
  }
}
