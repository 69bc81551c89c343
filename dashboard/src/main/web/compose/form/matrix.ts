import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Parameter } from "../../api/models";
import { choicesOf, covers, entryLabel, inputLabel, parameterOf, written } from "../../models/inputs";
import { numberIn } from "../../text/words";
import type { Write } from "../draft/editing";
import { Place } from "../draft/place";
import { about } from "./about";
import type { Form } from "./form";
import { inherited } from "./inherited";
import "./input-picker";

const SLIDER_STEPS = 100;
const SWITCH_WORDS = new Map([
  ["true", "Yes"],
  ["false", "No"],
]);

/** Inputs down the side, and places that can set them across the top. */
export interface Matrix {
  /** Under which the draft remembers the rows. */
  section: string;
  /** Inputs that have a row before they have a value. */
  offered: string[];
  columns: { label: string; place: Place }[];
  lastCell?: (name: string, parameter?: Parameter) => unknown;
}

/** A group of rows for each parameter. Their order is the model's, so no edit moves one. Unknown names come last. */
export function matrixRows(form: Form, matrix: Matrix): unknown {
  const { model, draft } = form;
  const swept = ["grid", "levers"].flatMap((key) => draft.keys(Place.of(key)));
  const offered = matrix.offered.filter((name) => !swept.some((axis) => covers(axis, name) || covers(name, axis)));
  const names = [
    ...new Set([
      ...offered,
      ...(draft.memory.rows[matrix.section] ?? []),
      ...matrix.columns.flatMap(({ place }) => draft.inputs(place)),
    ]),
  ].sort();
  const row = (name: string, head: unknown): { name: string; row: TemplateResult } => ({
    name,
    row: html`<tr>
      <th scope="row">${head}</th>
      ${matrix.columns.map((column) => html`<td>${cell(form, matrix.section, column, name)}</td>`)}
      ${matrix.lastCell ? html`<td>${matrix.lastCell(name, parameterOf(model, name))}</td>` : nothing}
    </tr>`,
  });
  const groups = model.parameters.flatMap((parameter) => {
    const position = (name: string): number => parameter.inputs.findIndex((input) => covers(name, input.name));
    const own = names
      .filter((name) => covers(parameter.name, name))
      .sort((one, other) => position(one) - position(other));
    const keyed = parameter.keys.length > 0;
    // Narrower names first, so that each takes its own faults.
    const rows = own
      .toReversed()
      .map((name) =>
        row(name, keyed ? html`<span class="entry">${entryLabel(parameter, name)}</span>` : about(model, name)),
      )
      .toReversed();
    return rows.length ? [{ name: parameter.name, heading: keyed, rows }] : [];
  });
  const unknown = names
    .filter((name) => !parameterOf(model, name))
    .map((name) => ({ name, heading: false, rows: [row(name, about(model, name))] }));
  return repeat(
    [...groups, ...unknown],
    ({ name }) => name,
    ({ name, heading, rows }) =>
      html`<tbody>
        ${
          heading
            ? html`<tr>
                <th scope="rowgroup" colspan=${matrix.columns.length + 1}><div>${about(model, name)}</div></th>
              </tr>`
            : nothing
        }
        ${repeat(
          rows,
          (one) => one.name,
          (one) => one.row,
        )}
      </tbody>`,
  );
}

export function rowPicker(form: Form, section: string, prompt: string): TemplateResult {
  const add = (name: string): void => form.editing.change((draft) => draft.showing(section, name));
  return html`<input-picker prompt=${prompt} .model=${form.model} .add=${add}></input-picker>`;
}

/** Whatever is picked is written, even a value equal to the inherited one: only emptying the control inherits. */
function cell(form: Form, section: string, column: Matrix["columns"][number], name: string): TemplateResult {
  const place = column.place.at(name);
  const parameter = parameterOf(form.model, name);
  const label = `${inputLabel(form.model, name)} in ${column.label}`;
  const own = form.draft.scalar(place);
  const usual = inherited(form.draft, form.known, column.place, name);
  const write: Write = (draft, text) => draft.showing(section, name).withInput(column.place, name, text.trim());
  const errors = form.errors(place, label);
  const word = (value: string): string => (parameter?.range.kind === "switch" && SWITCH_WORDS.get(value)) || value;
  const control =
    parameter && parameter.range.kind !== "number"
      ? form.select(
          place,
          label,
          choicesOf(parameter).map((value) => ({ value, label: word(value) })),
          `${word(usual)} (unchanged)`,
          write,
        )
      : html`${parameter && slider(form, parameter, label, own || usual, write)}${form.input(place, label, own, usual, write)}`;
  return html`<div class="value ${own && own !== usual ? "changed" : ""}">${control}</div>
    ${errors}`;
}

function slider(form: Form, parameter: Parameter, label: string, text: string, write: Write): unknown {
  const { min, max, whole } = parameter.range;
  if (min === null || max === null || min === max) return nothing;
  const step = whole ? 1 : 10 ** Math.floor(Math.log10((max - min) / SLIDER_STEPS));
  return form.slider(label, [min, max, step], numberIn(text), (draft, value) =>
    write(draft, written(parameter, Number(value))),
  );
}
