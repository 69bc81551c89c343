import { html, nothing, type TemplateResult } from "lit";
import { checkbox } from "../../shell/widgets";
import type { Draft } from "../draft/draft";
import { Place } from "../draft/place";
import type { Value } from "../draft/value";
import { given, type Given } from "../form/fields";
import type { Form } from "../form/form";
import type { Body } from "../form/groups";

/** A card of the form, for one top key of the study file. */
export interface Section {
  key: string;
  title: string;
  note: string;
  body: Body;
  /** Makes the section one that is ticked on and off, and is what it first holds. */
  start?: Given<Value>;
  /** Another that it cannot do without, and that is ticked with it. */
  needs?: Section;
}

export function sectionCard(whole: Form, section: Section): TemplateResult {
  const { key, title, note, body, start } = section;
  const optional = start !== undefined;
  const place = optional ? Place.of(key).kept() : Place.of(key);
  const on = !optional || whole.draft.get(place) !== undefined;
  const tick = (ticked: boolean): void =>
    whole.editing.change((draft) => (ticked ? switchedOn(whole, draft, section) : draft.switching(place, "on", "off")));
  const form = optional ? whole.within(title) : whole;
  return html`<section class="card form-section ${on ? "" : "off"}" id=${key} data-name=${key}>
    <header>
      <h2>${optional ? checkbox(title, on, tick) : title}</h2>
      <p class="note">${note}</p>
    </header>
    ${on ? body(form, place) : nothing} ${whole.errors(place, title)}
  </section>`;
}

function switchedOn(form: Form, draft: Draft, { key, start = "", needs }: Section): Draft {
  const place = Place.of(key).kept();
  if (draft.get(place) !== undefined) return draft;
  return (needs ? switchedOn(form, draft, needs) : draft).switching(place, "off", "on", given(start, form, place));
}
