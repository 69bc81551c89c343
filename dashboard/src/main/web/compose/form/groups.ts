import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { Allowed } from "../../editor/schema";
import { about } from "./about";
import { inputLabel, parameterOf } from "../../models/inputs";
import { type Choice, picker } from "../../shell/widgets";
import { titled } from "../../text/words";
import type { Draft } from "../draft/draft";
import type { Place } from "../draft/place";
import { isList, mapping, type Value } from "../draft/value";
import { choice, type Field, given, type Given, list, text } from "./fields";
import type { Form } from "./form";
import "./input-picker";

/** Controls for a key whose value has parts. */
export type Body = Field["show"];

/** These fields, side by side. */
export function only(...fields: Field[]): Body {
  return (form, place) => html`<div class="fields">${fields.map(({ key, show }) => show(form, place.at(key)))}</div>`;
}

/** These fields, and a plain control for each other key that the schema allows beside them. */
export function keys(...fields: Field[]): Body {
  return (form, place) => {
    const allowed = Allowed.at("study", place.path);
    const others = allowed.keys.filter((key) => !fields.some((field) => field.key === key));
    return only(...fields, ...others.map((key) => plain(key, titled(key), allowed.under(key))))(form, place);
  };
}

/** The control that a key's schema implies. */
export function plain(key: string, label: string, allowed: Allowed): Field {
  const choices = (words: string[]): { value: string; label: string }[] =>
    words.map((value) => ({ value, label: titled(value) }));
  if (allowed.keys.length) return part(key, label, keys());
  if (allowed.open)
    return part(
      key,
      label,
      named(
        "entry",
        allowed.under("any").keys.length ? mapping() : "",
        alone(plain("", "Value", allowed.under("any"))),
      ),
    );
  if (allowed.under(0).keys.length) return part(key, label, listed("entry", mapping(), keys()));
  if (allowed.takes("array")) return list(key, label);
  if (allowed.takes("string") || allowed.takes("number") || allowed.takes("integer")) return text(key, label);
  return choice(key, label, choices(allowed.takes("boolean") ? ["true", "false"] : allowed.words), "Not set");
}

/** A field for the very place that it is shown at. */
export function alone({ show }: Field): Body {
  return show;
}

/** A key with a heading and a row of its own. */
export function part(key: string, label: string, body: Body): Field {
  return {
    key,
    show: (form, place) =>
      html`<fieldset class="part" data-name=${place.name}>
        <legend>${label}</legend>
        ${body(label ? form.within(label) : form, place)} ${form.errors(place, label)}
      </fieldset>`,
  };
}

/** Entries that the analyst names, such as targets. A new one takes the first of the `likely` names that is free. */
export function named(noun: string, start: Given<Value>, body: Body, likely: Given<string[]> = []): Body {
  return (form, place) => {
    const names = form.draft.keys(place);
    const fresh = place
      .at(given(likely, form, place).find((name) => !names.includes(name)) ?? freshName(titled(noun), names))
      .kept();
    const entries = names.map((name) => {
      const entry = place.at(name).kept();
      return html`<div class="record">
        <div class="record-head">
          <div>${form.nameBox(entry, noun)}</div>
          ${form.removeButton(name, (draft) => draft.without(place.at(name)))}
        </div>
        ${body(form.within(name), entry)} ${form.errors(entry, name)}
      </div>`;
    });
    return html`${entries}${addButton(form, noun, (draft) => draft.with(fresh, given(start, form, place)))}`;
  };
}

/** Entries in an order, such as rules. */
export function listed(noun: string, start: Given<Value>, body: Body): Body {
  return (form, place) => {
    const value = form.draft.get(place);
    const items = isList(value) ? value : [];
    const entries = items.map((_, index) => {
      const label = `${titled(noun)} ${index + 1}`;
      const entry = place.at(index).kept();
      return html`<div class="record">
        <div class="record-head">
          <b>${label}</b>${form.removeButton(label, (draft) => draft.without(place.at(index)))}
        </div>
        ${body(form.within(label), entry)} ${form.errors(entry, label)}
      </div>`;
    });
    return html`${entries}${addButton(form, noun, (draft) => draft.with(place.at(items.length), given(start, form, place)))}`;
  };
}

export interface InputRows {
  prompt: string;
  /** What can be picked beside the inputs. An input of the same name hides one. */
  others?: Choice[];
  add: (form: Form, draft: Draft, place: Place, input: string) => Draft;
  remove?: (draft: Draft, place: Place, input: string) => Draft;
}

/** An entry for each input that the analyst picks, such as the axes of a grid. */
export function byInput(
  { prompt, others = [], add, remove = (draft, place) => draft.without(place) }: InputRows,
  body: Body,
): Body {
  return (form, place) => {
    const unhidden = others.filter(({ value }) => !parameterOf(form.model, value));
    const rows = form.draft.keys(place).map((name) => {
      const other = unhidden.find(({ value }) => value === name)?.label;
      const label = other ?? inputLabel(form.model, name);
      const entry = place.at(name).kept();
      const row = html`<div class="axis">
        <div class="about">${other ?? about(form.model, name)}</div>
        <div>${body(form.within(label), entry)} ${form.errors(entry, label)}</div>
        ${form.removeButton(label, (draft) => remove(draft, place.at(name), name))}
      </div>`;
      return { name, row };
    });
    const picked = (name: string): void =>
      form.editing.change((draft) =>
        draft.keys(place).includes(name) ? draft : add(form, draft, place.at(name).kept(), name),
      );
    return html`${repeat(
        rows,
        ({ name }) => name,
        ({ row }) => row,
      )} <input-picker prompt=${prompt} .model=${form.model} .others=${unhidden} .add=${picked}></input-picker>`;
  };
}

/** One of the forms that a value can take. */
export interface Shape {
  label: string;
  fits: (value: Value | undefined) => boolean;
  /** Undefined leaves the key out. */
  start?: Value;
  body?: Body;
}

/** A choice between forms. Each remembers what it held. The first that fits is shown, or else the last. */
export function shapes(label: string, offered: Given<Shape[]>): Body {
  return (form, place) => {
    const all = given(offered, form, place);
    const value = form.editing.beforeTyping.get(place);
    const shape = all.find(({ fits }) => fits(value)) ?? all.at(-1);
    const pick = (picked: string): void =>
      form.editing.change((draft) =>
        draft.switching(place, shape?.label ?? "", picked, all.find((one) => one.label === picked)?.start),
      );
    return html`<div class="fields shapes" data-name=${place.name}>
      ${picker(
        label,
        all.map((one) => ({ value: one.label, label: one.label })),
        shape?.label ?? "",
        pick,
      )}
      ${shape?.body?.(form, typeof (value ?? "") === "string" ? place : place.kept()) ?? nothing}
    </div>`;
  };
}

export function freshName(noun: string, taken: string[]): string {
  let number = taken.length;
  while (taken.includes(`${noun} ${++number}`));
  return `${noun} ${number}`;
}

function addButton(form: Form, noun: string, edit: (draft: Draft) => Draft): TemplateResult {
  return html`<button type="button" class="add" @click=${form.doing(edit)}>
    Add ${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}
  </button>`;
}
