import { html, nothing, type TemplateResult } from "lit";
import type { Basis, Model, Parameter } from "../../api/models";
import { entryLabel, inputText } from "../inputs";
import { typed } from "../../shell/page-element";
import { adjust } from "../../shell/router";
import { badge, picker, scrolling } from "../../shell/widgets";
import { counted, plain, titled } from "../../text/words";

const BASES = { printed: "good", corrected: "busy", assumed: "warn", calibrated: "plain" } as const;
const MOST_LISTED = 5;
const MOST_FOLDED = 500;

/** Every parameter, with where it comes from. */
export function inputsView(model: Model, settings: URLSearchParams): TemplateResult {
  const search = settings.get("search") ?? "";
  const basis = settings.get("basis") ?? "";
  const matching = model.parameters.filter(
    (parameter) =>
      (!basis || parameter.basis === basis) &&
      [parameter.name, parameter.label, parameter.source].join(" ").toLowerCase().includes(search.trim().toLowerCase()),
  );
  const bases = (Object.keys(BASES) as Basis[]).flatMap((value) => {
    const number = model.parameters.filter((parameter) => parameter.basis === value).length;
    return number ? [{ value, label: `${titled(value)} (${number})` }] : [];
  });
  const table = html`<table class="inputs">
    <thead>
      <tr>
        ${["Input", "Value", "Basis", "Source"].map((head) => html`<th scope="col">${head}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${matching.map(row)}
    </tbody>
  </table>`;
  return html`<section class="card">
    <header>
      <div>
        <h2>Inputs</h2>
        <p class="note">
          Each is printed in the source, corrected from it, assumed where it is silent, or calibrated to its results.
        </p>
      </div>
      <div class="fields">
        <label class="field"
          ><span>Search</span
          ><input type="search" .value=${search} @input=${(event: Event) => adjust({ search: typed(event) })}
        /></label>
        ${picker("Basis", [{ value: "", label: "Any" }, ...bases], basis, (picked) => adjust({ basis: picked }))}
      </div>
    </header>
    ${matching.length ? scrolling("Inputs", table) : html`<p class="waiting">No input matches. Clear the search to see them all.</p>`}
  </section>`;
}

function row(parameter: Parameter): TemplateResult {
  const { name, label, unit, basis, source, note, uncertainty, lever } = parameter;
  return html`<tr>
    <th scope="row">
      ${label} ${lever ? badge("Lever", "busy") : nothing}<small><code>${name}</code></small>
    </th>
    <td>
      ${values(parameter)}<small>${unit}</small>${uncertainty ? html`<small><code>${uncertainty}</code></small>` : nothing}
    </td>
    <td>${basis ? badge(titled(basis), BASES[basis]) : nothing}</td>
    <td>${source}<small>${note}</small></td>
  </tr>`;
}

function values(parameter: Parameter): unknown {
  const { inputs, keys } = parameter;
  const texts = inputs.slice(0, MOST_FOLDED).map((input) => {
    const text = inputText(parameter, input);
    return {
      label: entryLabel(parameter, input.name),
      text: Math.abs(Number(text)) >= 1e4 ? plain(Number(text)) : text,
    };
  });
  if (!keys.length) return html`<b>${texts[0]?.text}</b>`;
  const list = html`<dl class="entries">
    ${texts.map(
      ({ label, text }) =>
        html`<dt>${label}</dt>
          <dd>${text}</dd>`,
    )}
  </dl>`;
  if (inputs.length <= MOST_LISTED) return list;
  return html`<details>
    <summary>${counted(inputs.length, "value")} by ${keys.join(", ").replaceAll("_", " ")}</summary>
    ${list}${inputs.length > MOST_FOLDED ? html`<small>The first ${MOST_FOLDED}. A study's inputs table has them all.</small>` : nothing}
  </details>`;
}
