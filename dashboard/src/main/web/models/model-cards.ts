import { html, nothing, type TemplateResult } from "lit";
import type { ModelListing } from "../api/models";
import { empty } from "../shell/notices";
import { badge } from "../shell/widgets";

/** The model that a newcomer should try first. */
export const MAIN_MODEL = "payer-spillover-published";

export function modelCards(models: ModelListing[], link: (name: string) => string, action: string): TemplateResult {
  if (!models.length) return empty("No models", html`<a href="/new/model">Add one</a> from its files.`);
  return html`<div class="model-cards">
    ${models
      .toSorted((one, other) => rank(one) - rank(other))
      .map(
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

/** The analyst's own models come first. */
function rank({ name, bundled }: ModelListing): number {
  return bundled ? (name === MAIN_MODEL ? 1 : 2) : 0;
}
