import { html, type TemplateResult } from "lit";
import type { Model } from "../api/models";
import { withSettings } from "../shell/router";

/** List items that open a model's example studies in the form. */
export function exampleLinks({ name: model, examples }: Model): TemplateResult[] {
  return examples.map(
    ({ name, title }) => html`<li><a href=${withSettings("/new", { model, example: name })}>${title}</a></li>`,
  );
}
