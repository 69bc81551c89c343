import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Parameter } from "../api/models";
import { scrolling } from "../shell/widgets";
import type { Path } from "./draft";
import type { Form } from "./form";
import "./input-picker";
import { covers, entryLabel, modelValue, parameterOf, rangeNote } from "./inputs";

/** The inputs on show in a section, whether or not the draft sets them. */
export interface Shown {
  names: string[];
  add: (name: string) => void;
}

/** A column of values: `set`, or one scenario. */
interface Column {
  label: string;
  path: Path;
}

/** `set`: what every scenario shares. */
export function sharedSection(form: Form, shown: Shown): TemplateResult {
  const compareAll = (name: string, parameter?: Parameter): unknown =>
    parameter?.range.kind === "choice"
      ? html`<button
          type="button"
          class="link"
          @click=${() => form.edit(form.draft.with(["set", name], undefined).with(["grid", name], "each"))}
        >
          Compare all
        </button>`
      : nothing;
  const body = rows(form, shown.names, [{ label: "every scenario", path: ["set"] }], compareAll);
  return html`<section class="card" id="shared">
    <header>
      <div>
        <h2>Setting</h2>
        <p class="note">Inputs that every scenario shares.</p>
      </div>
    </header>
    ${
      fromTable(form, "set") ??
      html` ${
          body.length
            ? html`<table class="matrix shared">
                ${body}
              </table>`
            : nothing
        }
        <input-picker
          prompt="Change an input for every scenario"
          .model=${form.model}
          .add=${shown.add}
        ></input-picker>`
    }
  </section>`;
}

export function scenariosSection(form: Form, shown: Shown): TemplateResult {
  const names = form.draft.keys("scenarios");
  const columns = names.map((name) => ({ label: name, path: ["scenarios", name] }));
  const add = (): void => {
    let number = names.length;
    while (names.includes(`Policy ${++number}`));
    form.set(["scenarios", `Policy ${number}`], new Map());
  };
  const table = html`<table class="matrix">
    <thead>
      <tr>
        <td></td>
        ${names.map((name) => scenarioHead(form, name, names))}
      </tr>
    </thead>
    ${rows(form, shown.names, columns)}
  </table>`;
  return html`<section class="card" id="scenarios">
    <header>
      <div>
        <h2>Scenarios</h2>
        <p class="note">Move a lever in one column to compare it with the baseline. Changes are highlighted.</p>
      </div>
      ${form.draft.scalar("scenarios") ? nothing : html`<button type="button" @click=${add}>Add a scenario</button>`}
    </header>
    ${
      fromTable(form, "scenarios") ??
      html`${scrolling("Scenarios", table)} ${form.errors(["baseline"])}
        <input-picker prompt="Vary another input" .model=${form.model} .add=${shown.add}></input-picker>`
    }
  </section>`;
}

function fromTable(form: Form, key: string): TemplateResult | undefined {
  const file = form.draft.scalar(key);
  return file
    ? html`<p>Read from the table <code>${file}</code>. Upload it together with the study file.</p>
        ${form.errors([key])}`
    : undefined;
}

function scenarioHead(form: Form, name: string, names: string[]): TemplateResult {
  const baseline = form.draft.scalar("baseline") || names[0];
  const rename = (event: Event): void => {
    const field = event.target as HTMLInputElement;
    const to = field.value.trim();
    field.setCustomValidity(
      !to ? "A scenario needs a name." : to !== name && names.includes(to) ? "Another scenario has this name." : "",
    );
    if (field.reportValidity()) form.edit(form.draft.renamingScenario(name, to));
  };
  const remove = (): void => {
    const without = form.draft.with(["scenarios", name], undefined);
    form.edit(name === baseline ? without.with(["baseline"], undefined) : without);
  };
  return html`<th scope="col">
    <input class="scenario-name" aria-label="Name of the scenario ${name}" .value=${name} @change=${rename} />
    <div class="scenario-tools">
      <label
        ><input
          type="radio"
          name="baseline"
          .checked=${live(name === baseline)}
          @change=${() => form.set(["baseline"], name)}
        />
        Baseline</label
      >
      ${names.length > 1 ? html`<button type="button" class="link" aria-label="Remove ${name}" @click=${remove}>Remove</button>` : nothing}
    </div>
  </th>`;
}

/** A group of rows for each parameter, in the model's order. Names that the model lacks come last, with their faults. */
function rows(
  form: Form,
  offered: string[],
  columns: Column[],
  extra?: (name: string, parameter?: Parameter) => unknown,
): TemplateResult[] {
  const { model, draft } = form;
  const gridded = (name: string): boolean =>
    draft.keys("grid").some((axis) => covers(axis, name) || covers(name, axis));
  const names = [
    ...new Set([...offered.filter((name) => !gridded(name)), ...columns.flatMap(({ path }) => draft.keys(...path))]),
  ];
  const row = (head: unknown, name: string, label: string, parameter?: Parameter): TemplateResult =>
    html`<tr>
      <th scope="row">${head}</th>
      ${columns.map((column) => html`<td>${form.value([...column.path, name], parameter, `${label} in ${column.label}`, inherited(form, column, name, parameter))}</td>`)}
      ${extra ? html`<td>${extra(name, parameter)}</td>` : nothing}
    </tr>`;
  const known = model.parameters.flatMap((parameter) => {
    const own = names
      .filter((name) => covers(parameter.name, name))
      .sort((one, other) => Number(other === parameter.name) - Number(one === parameter.name));
    if (!own.length) return [];
    if (!parameter.keys.length)
      return [
        html`<tbody>
          ${own.map((name) => row(about(parameter), name, parameter.label, parameter))}
        </tbody>`,
      ];
    const entries = own.map((name) => {
      const entry = entryLabel(parameter, name);
      return row(html`<span class="entry">${entry}</span>`, name, `${parameter.label}, ${entry}`, parameter);
    });
    return [
      html`<tbody>
        <tr>
          <th scope="rowgroup" colspan=${columns.length + 1}>${about(parameter)}</th>
        </tr>
        ${entries}
      </tbody>`,
    ];
  });
  const unknown = names
    .filter((name) => !parameterOf(model, name))
    .map(
      (name) =>
        html`<tbody>
          ${row(html`<code>${name}</code>`, name, name)}
        </tbody>`,
    );
  return [...known, ...unknown];
}

export function about(parameter: Parameter): TemplateResult {
  const source = parameter.source && `${parameter.basis === "assumed" ? "Assumed" : "Source"}: ${parameter.source}`;
  return html`${parameter.label}<small title=${parameter.note ?? nothing}
      >${[rangeNote(parameter), source].filter(Boolean).join(" · ")}</small
    >`;
}

/** What applies if the column says nothing of this name: its own broader entry, then `set`, then the model. */
function inherited({ draft }: Form, { path }: Column, name: string, parameter?: Parameter): string {
  const narrowest = (place: Path, skip?: string): string => {
    const [key] = draft
      .keys(...place)
      .filter((broad) => broad !== skip && covers(broad, name))
      .sort((one, other) => other.length - one.length);
    return key ? draft.scalar(...place, key) : "";
  };
  return (
    narrowest(path, name) ||
    (path[0] === "set" ? "" : narrowest(["set"])) ||
    (parameter ? modelValue(parameter, name) : "")
  );
}
