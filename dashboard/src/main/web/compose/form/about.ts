import { html, nothing, type TemplateResult } from "lit";
import type { Model } from "../../api/models";
import { inputLabel, parameterOf, rangeNote } from "../../models/inputs";

/** An input's label, over its range and its source. */
export function about(model: Model, name: string): TemplateResult {
  const parameter = parameterOf(model, name);
  if (!parameter) return html`<code>${name}</code>`;
  const source = parameter.source && `${parameter.basis === "assumed" ? "Assumed" : "Source"}: ${parameter.source}`;
  return html`${inputLabel(model, name)}<small title=${parameter.note || nothing}
      >${[rangeNote(parameter), source].filter(Boolean).join(" · ")}</small
    >`;
}
