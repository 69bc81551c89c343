import { html, noChange, nothing, type TemplateResult } from "lit";
import { Directive, directive, type PropertyPart } from "lit/directive.js";
import type { Fault } from "../../api/http";
import type { Model } from "../../api/models";
import { typed } from "../../shell/page-element";
import { type Choice, options } from "../../shell/widgets";
import type { Draft } from "../draft/draft";
import type { Editing, Write } from "../draft/editing";
import { Place } from "../draft/place";
import { inline, isList, isMapping } from "../draft/value";
import { inFormWords } from "./wording";

/** What the form knows that the study file does not say. */
export interface Surroundings {
  model: Model;
  faults: Fault[];
  tables: string[];
  /** The scenarios' names, where a table holds them. */
  scenarios: string[];
  /** The values of a `set` that is a table; undefined until the server has read it. */
  tableValues: Record<string, string> | undefined;
}

/** A box shows the draft, except while it is being typed in. */
const shown = directive(
  class extends Directive {
    render(...[, text]: [Editing, string]): unknown {
      return text;
    }

    override update({ element }: PropertyPart, [editing, text]: [Editing, string]): unknown {
      const box = element as HTMLInputElement;
      if (!editing.isTypingIn(box) && box.value !== text) box.value = text;
      return noChange;
    }
  },
);

/** Controls bound to places in a draft. Each fault is shown once, by the first control that asks: the innermost. */
export class Form {
  constructor(
    readonly editing: Editing,
    readonly known: Surroundings,
    /** Where each fault is shown, once the form has been drawn. */
    readonly marked = new Map<Fault, { name: string; label: string }>(),
    /** The label of each place that has been drawn. */
    private readonly labels = new Map<string, string>(),
    private readonly context = "",
  ) {}

  get draft(): Draft {
    return this.editing.draft;
  }

  get model(): Model {
    return this.known.model;
  }

  /** The same form, for the fields of something that has a name. */
  within(label: string): Form {
    return new Form(this.editing, this.known, this.marked, this.labels, this.labelled(label));
  }

  /** A handler for a button. */
  doing(edit: (draft: Draft) => Draft): () => void {
    return () => this.editing.change(edit);
  }

  /** The faults at a place or inside it that nothing shows yet. A control made after this call is marked by them. */
  errors(place: Place, label = ""): unknown {
    this.labels.set(place.name, label);
    // A name may be written nested or dotted, so both compare alike.
    const dotted = (name: string): string => `${name.replaceAll("/", ".")}.`;
    const own = this.known.faults.filter(
      (fault) => !this.marked.has(fault) && dotted(fault.path ?? "").startsWith(dotted(place.name)),
    );
    for (const fault of own) this.marked.set(fault, { name: place.name, label: this.labelled(label) });
    const causes = new Set(own.map((fault) => this.words(fault)));
    return causes.size
      ? html`<span class="field-error" id=${errorId(place.name)}>${[...causes].join(" ")}</span>`
      : nothing;
  }

  words({ cause, path }: Fault): string {
    const place = Place.of(...(path ?? "").split("/"));
    const label = (key: string): string | undefined =>
      this.labels.get(place.at(key).name) ?? this.labels.get(place.parent.at(key).name);
    return inFormWords(cause, this.model, this.draft.scalar(place)).replace(
      /'([a-z_]+)'(?!\?)/g,
      (quoted, key: string) => {
        const words = label(key);
        return words ? `“${words.replace(/^Or /, "")}”` : quoted;
      },
    );
  }

  /** A box for one scalar. `placeholder` is what applies while it is empty. */
  box(
    place: Place,
    label: string,
    placeholder = "",
    write: Write = (draft, text) => draft.with(place, text.trim()),
  ): TemplateResult {
    const value = this.draft.get(place) ?? "";
    // The file says more here than a box can. It is shown, and left alone.
    if (typeof value !== "string") return this.input(place, label, inline(value), "");
    return this.input(place, label, value, placeholder, write);
  }

  listBox(place: Place, label: string, placeholder = ""): TemplateResult {
    if (isMapping(this.draft.get(place))) return this.box(place, label);
    return this.input(place, label, this.draft.listText(place), placeholder, (draft, text) =>
      draft.withList(place, text),
    );
  }

  paragraph(place: Place, label: string): TemplateResult {
    return html`<textarea
      name=${place.name}
      rows="2"
      aria-label=${this.labelled(label)}
      .value=${shown(this.editing, this.draft.scalar(place).trim())}
      @input=${this.typing((draft, text) => draft.with(place, text.trim()))}
    ></textarea>`;
  }

  /** A list to pick from. Its empty choice says what applies without a value, and a value that it lacks is shown too. */
  select(
    place: Place,
    label: string,
    choices: Choice[],
    absent?: string,
    write: Write = (draft, text) => draft.with(place, text),
  ): TemplateResult {
    const written = this.draft.get(place) ?? "";
    // A mapping here is the entries of an input, which have rows of their own.
    const value = isList(written) ? inline(written) : this.draft.scalar(place);
    const all = [...(absent === undefined ? [] : [{ value: "", label: absent }]), ...choices];
    if (!all.some((choice) => choice.value === value)) all.unshift({ value, label: value || "Choose…" });
    const invalid = this.isWrong(place);
    return html`<select
      name=${place.name}
      aria-label=${this.labelled(label)}
      aria-invalid=${invalid}
      aria-describedby=${invalid ? errorId(place.name) : nothing}
      @change=${(event: Event) => this.editing.change((draft) => write(draft, typed(event)))}
    >
      ${options(all, value)}
    </select>`;
  }

  slider(label: string, [min, max, step]: number[], value: number, write: Write): TemplateResult {
    return html`<input
      type="range"
      aria-label="${this.labelled(label)}, slider"
      min=${min}
      max=${max}
      step=${step}
      .value=${shown(this.editing, String(isFinite(value) ? value : min))}
      @input=${this.typing(write)}
    />`;
  }

  /** A box for the key of an entry. */
  nameBox(place: Place, noun: string): TemplateResult {
    const name = String(place.path.at(-1));
    const wanted = this.draft.wanted(place);
    return html`<input
        class="entry-name"
        name="name/${place.name}"
        autocomplete="off"
        aria-label="Name of the ${noun} ${name}"
        aria-invalid=${wanted !== undefined}
        aria-describedby=${wanted === undefined ? nothing : errorId(`name/${place.name}`)}
        .value=${shown(this.editing, wanted ?? name)}
        @input=${this.typing((draft, text) => draft.renaming(place, text.trim()))}
      />
      ${wanted === undefined ? nothing : html`<span class="field-error" id=${errorId(`name/${place.name}`)}>${whyWaiting(wanted)}</span>`}`;
  }

  removeButton(what: string, edit: (draft: Draft) => Draft): TemplateResult {
    return html`<button type="button" class="link" aria-label="Remove ${what}" @click=${this.doing(edit)}>
      Remove
    </button>`;
  }

  /** Without `write`, the box can only be read. */
  input(place: Place, label: string, value: string, placeholder: string, write?: Write): TemplateResult {
    const invalid = this.isWrong(place);
    return html`<input
      name=${place.name}
      autocomplete="off"
      aria-label=${this.labelled(label)}
      aria-invalid=${invalid}
      aria-describedby=${invalid ? errorId(place.name) : nothing}
      placeholder=${placeholder}
      title=${write ? nothing : "Change this in the YAML."}
      ?readonly=${!write}
      .value=${shown(this.editing, value)}
      @input=${write && this.typing(write)}
    />`;
  }

  private typing(write: Write): (event: Event) => void {
    return (event) => this.editing.type(event.target, typed(event), write);
  }

  private isWrong(place: Place): boolean {
    return [...this.marked.values()].some(({ name }) => name === place.name);
  }

  private labelled(label: string): string {
    return [this.context, label].filter(Boolean).join(", ");
  }
}

export function whyWaiting(name: string): string {
  return name ? `The name “${name}” is taken.` : "It needs a name.";
}

function errorId(name: string): string {
  return `error-${encodeURIComponent(name)}`;
}
