import { html, nothing, type TemplateResult } from "lit";
import { customElement } from "lit/decorators.js";
import { listModels, type ModelListing } from "../api/models";
import { answered, empty } from "../shell/notices";
import { PageElement, setTitle } from "../shell/page-element";
import { Remote } from "../shell/remote";
import { path } from "../shell/router";
import { badge } from "../shell/widgets";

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
      </header>
      ${answered(this.models, "the models", (models) => modelCards(models, (name) => path("models", name), "See the model"))}`;
  }
}

export function modelCards(models: ModelListing[], link: (name: string) => string, action: string): TemplateResult {
  if (!models.length)
    return empty(
      "No models",
      html`Add one with <code>./spillover submit</code>, or set <code>SPILLOVER_MODELS_DIR</code>.`,
    );
  return html`<div class="model-cards">
    ${models.map(
      ({ name, title, description, source, bundled }) =>
        html`<a class="card" href=${link(name)}>
          <p class="eyebrow">${name} ${bundled ? nothing : badge("Uploaded", "plain")}</p>
          <h2>${title}</h2>
          <p>${description}</p>
          <small>${source}</small>
          <span class="go">${action} →</span>
        </a>`,
    )}
  </div>`;
}
