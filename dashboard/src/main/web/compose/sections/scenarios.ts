import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Parameter } from "../../api/models";
import { inputLabel, leadingInputs } from "../../models/inputs";
import { picker, scrolling } from "../../shell/widgets";
import type { Draft } from "../draft/draft";
import { Place } from "../draft/place";
import { mapping } from "../draft/value";
import { choice } from "../form/fields";
import type { Form } from "../form/form";
import { type Body, freshName } from "../form/groups";
import { matrixRows, rowPicker } from "../form/matrix";
import { asChoices, baselineName, scenarios } from "./choices";
import { swept } from "./grid";
import type { Section } from "./section";

const BASELINE = Place.of("baseline");
const MOST_LISTED = 40;

export const SET: Section = {
  key: "set",
  title: "Setting",
  note: "Inputs that every scenario shares.",
  body: typedOrTable(sharedValues, tableValues),
};

export const SCENARIOS: Section = {
  key: "scenarios",
  title: "Scenarios",
  note: "Move a lever in one column to compare it with the baseline. Changes are highlighted.",
  body: typedOrTable(columns, (form) => choice("baseline", "Baseline", scenarios, "The first").show(form, BASELINE)),
};

/** Values are typed into the form, or read from one of the study's tables. */
export function typedOrTable(typed: Body, fromTable: Body): Body {
  return (form, place) => {
    const table = form.draft.scalar(place);
    const sources = [
      { value: "", label: "This form" },
      ...asChoices([...form.known.tables, ...(table ? [table] : [])]),
    ];
    const pick = (picked: string): void =>
      form.editing.change((draft) =>
        picked
          ? (table ? draft : draft.switching(place, "form", "table")).with(place, picked)
          : draft.switching(place, "table", "form"),
      );
    return html`<div class="fields source">${picker("Values from", sources, table, pick)}</div>
      ${(table ? fromTable : typed)(form, place)}`;
  };
}

function sharedValues(form: Form, place: Place): TemplateResult {
  const compareAll = (name: string, parameter?: Parameter): unknown =>
    parameter?.range.kind === "choice"
      ? html`<button type="button" class="link" @click=${form.doing((draft) => swept(draft, name, "each"))}>
          Compare all
        </button>`
      : nothing;
  const matrix = {
    section: "set",
    offered: leadingInputs(form.model).shared,
    columns: [{ label: "every scenario", place }],
    lastCell: compareAll,
  };
  return html`<table class="matrix single">
      ${matrixRows(form, matrix)}
    </table>
    ${rowPicker(form, "set", "Change an input for every scenario")}`;
}

function tableValues({ known, model }: Form): unknown {
  const values = Object.entries(known.tableValues ?? {});
  return html`<dl class="entries">
      ${values.slice(0, MOST_LISTED).map(
        ([name, value]) =>
          html`<dt>${inputLabel(model, name)}</dt>
            <dd>${value}</dd>`,
      )}
    </dl>
    ${values.length > MOST_LISTED ? html`<p class="note">And ${values.length - MOST_LISTED} more.</p>` : nothing}`;
}

function columns(form: Form, place: Place): TemplateResult {
  const names = form.draft.keys(place);
  const add = (draft: Draft): Draft => draft.with(place.at(freshName("Policy", names)), mapping());
  const matrix = {
    section: "scenarios",
    offered: leadingInputs(form.model).policy,
    columns: names.map((label) => ({ label, place: place.at(label).kept() })),
  };
  const table = html`<table class="matrix">
    <thead>
      <tr>
        <th scope="col"><span class="unseen">Input</span></th>
        ${names.map((name) => head(form, place, name))}
      </tr>
    </thead>
    ${matrixRows(form, matrix)}
  </table>`;
  return html`${names.length ? scrolling("The scenarios' values", table) : html`<p>One scenario, with the values above.</p>`}
    ${form.errors(BASELINE, "Baseline")}
    <div class="section-tools">
      ${names.length ? rowPicker(form, "scenarios", "Vary another input") : nothing}
      <button type="button" @click=${form.doing(add)}>Add a scenario</button>
    </div>`;
}

function head(form: Form, all: Place, name: string): TemplateResult {
  const baseline = name === baselineName(form);
  const remove = (draft: Draft): Draft => (baseline ? draft.without(BASELINE) : draft).without(all.at(name));
  return html`<th scope="col">
    ${form.nameBox(all.at(name), "scenario")}
    <div class="scenario-tools">
      <label
        ><input
          type="radio"
          name="baseline"
          .checked=${live(baseline)}
          @change=${form.doing((draft) => draft.with(BASELINE, name))}
        />
        Baseline<span class="unseen">: ${name}</span></label
      >
      ${form.draft.keys(all).length > 1 ? form.removeButton(name, remove) : nothing}
    </div>
  </th>`;
}
