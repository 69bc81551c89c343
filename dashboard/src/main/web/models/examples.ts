import { html, type TemplateResult } from "lit";
import type { Model } from "../api/models";
import { Draft } from "../compose/draft";
import { withSettings } from "../shell/router";

/** List items that open a model's example studies in the form. Those for a variant's own file need the command line. */
export function exampleLinks({ name: model, examples }: Model): TemplateResult[] {
  return examples
    .filter(({ file }) => Draft.read(file).scalar("model") === model)
    .sort((one, other) => Number(other.name === "main") - Number(one.name === "main"))
    .map(({ name, title }) => html`<li><a href=${withSettings("/new", { model, example: name })}>${title}</a></li>`);
}
