import { html, nothing, type TemplateResult } from "lit";
import { type Choice, checkbox } from "../../shell/widgets";
import type { Place } from "../draft/place";
import type { Value } from "../draft/value";
import type { Form } from "./form";

/** The control for one key of a study file. */
export interface Field {
  key: string | number;
  show: (form: Form, place: Place) => unknown;
}

/** Given outright, or worked out from the model and the draft. */
export type Given<T> = T | ((form: Form, place: Place) => T);

export function given<T extends Value | readonly object[]>(value: Given<T>, form: Form, place: Place): T {
  return typeof value === "function" ? value(form, place) : value;
}

function field(
  key: string | number,
  label: Given<string>,
  size: string,
  control: (form: Form, place: Place, label: string) => unknown,
): Field {
  return {
    key,
    show: (form, place): TemplateResult => {
      const words = given(label, form, place);
      const errors = form.errors(place, words);
      return html`<label class="field ${size}"><span>${words}</span>${control(form, place, words)}${errors}</label>`;
    },
  };
}

/** In each of these, `absent` is what applies while the file has no value. */
export function number(key: string | number, label: Given<string>, absent: Given<string> = ""): Field {
  return field(key, label, "short", (form, place, words) => form.box(place, words, given(absent, form, place)));
}

export function word(key: string, label: string, absent = ""): Field {
  return field(key, label, "", (form, place) => form.box(place, label, absent));
}

export function text(key: string, label: string, absent: Given<string> = ""): Field {
  return field(key, label, "long", (form, place) => form.box(place, label, given(absent, form, place)));
}

export function paragraph(key: string, label: string): Field {
  return field(key, label, "long", (form, place) => form.paragraph(place, label));
}

export function list(key: string, label: string, absent: Given<string> = ""): Field {
  return field(key, label, "", (form, place) => {
    const items = form.draft.list(place);
    // Commas can be meant in two ways, so a list that has no space after one says how it was read.
    const reading = /,\S/.test(form.draft.listText(place)) && items.length > 1;
    return html`${form.listBox(place, label, given(absent, form, place))}
    ${reading ? html`<small>${items.length} values: ${items.slice(0, 12).join(" · ")}</small>` : nothing}`;
  });
}

export function choice(key: string, label: string, choices: Given<Choice[]>, absent?: Given<string>): Field {
  return field(key, label, "", (form, place) =>
    form.select(place, label, given(choices, form, place), absent && given(absent, form, place)),
  );
}

export function flag(key: string, label: string, absent: boolean): Field {
  return {
    key,
    show: (form, place) => {
      const value = form.draft.scalar(place);
      const change = (on: boolean): void =>
        form.editing.change((draft) => draft.with(place, on === absent ? "" : String(on)));
      return html`<div>
        ${checkbox(label, value ? /^(true|yes)$/i.test(value) : absent, change)}${form.errors(place, label)}
      </div>`;
    },
  };
}

/** Any number of some choices, as a list. With nothing to choose, it is left out. */
export function several(key: string, label: string, choices: Given<Choice[]>): Field {
  return {
    key,
    show: (form, place) => {
      const chosen = form.draft.list(place);
      const offered = given(choices, form, place);
      const strangers = chosen.filter((value) => !offered.some((one) => one.value === value));
      const all = [...offered, ...strangers.map((value) => ({ value, label: value }))];
      const change = (value: string) => (on: boolean) => {
        const now = on ? [...chosen, value] : chosen.filter((other) => other !== value);
        form.editing.change((draft) => draft.with(place, now.length || place.lasting === place.path.length ? now : ""));
      };
      return all.length
        ? html`<fieldset data-name=${place.name}>
            <legend>${label}</legend>
            ${all.map(({ value, label: words }) => checkbox(words, chosen.includes(value), change(value)))}
            ${form.errors(place, label)}
          </fieldset>`
        : nothing;
    },
  };
}

/** A field that is offered only where it means something. If the file has its key, it is shown regardless. */
export function when(applies: (form: Form, parent: Place) => boolean, { key, show }: Field): Field {
  return {
    key,
    show: (form, place) => {
      const written = [form.draft, form.editing.beforeTyping].some((draft) => draft.get(place) !== undefined);
      return written || applies(form, place.parent) ? show(form, place) : nothing;
    },
  };
}
