import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Fault } from "../api/http";
import type { Model, Parameter } from "../api/models";
import { typed } from "../shell/page-element";
import { options } from "../shell/widgets";
import { numberIn } from "../text/words";
import type { Draft, Path, Value } from "./draft";
import { choicesOf, written } from "./inputs";

const SLIDER_STEPS = 100;

/** Fields bound to places in a draft, each of which shows the server's faults for its place. */
export class Form {
  constructor(
    readonly model: Model,
    readonly draft: Draft,
    private readonly faults: Fault[],
    readonly edit: (draft: Draft) => void,
  ) {}

  set(path: Path, value: Value | undefined): void {
    this.edit(this.draft.with(path, value));
  }

  /** The faults at a place or inside it. A name may be written nested or dotted, so both compare alike. */
  private faultsAt(path: Path): Fault[] {
    const dotted = (text: string): string => `${text.replaceAll("/", ".")}.`;
    return this.faults.filter((fault) => dotted(fault.path ?? "").startsWith(dotted(path.join("/"))));
  }

  errors(path: Path): unknown {
    const causes = this.faultsAt(path).map((fault) => fault.cause);
    return causes.length
      ? html`<span class="field-error" id=${errorId(path)}>${[...new Set(causes)].join(" ")}</span>`
      : nothing;
  }

  /** A box for one scalar. `placeholder` is what applies while it is empty. */
  box(path: Path, label: string, placeholder = ""): TemplateResult {
    const value = this.draft.scalar(...path);
    return this.input(path, label, value, placeholder, { input: (text) => this.set(path, text.trim() && text) });
  }

  /** A box for a list. A comma before exactly three digits is left in its number, for the server to judge. */
  listBox(path: Path, label: string, placeholder = ""): TemplateResult {
    const change = (text: string): void => {
      const items = text
        .split(/;|,(?!\d{3}(?!\d))/)
        .map((item) => item.trim())
        .filter(Boolean);
      this.set(path, items.length || path[0] === "grid" ? items : undefined);
    };
    return this.input(path, label, this.draft.list(...path).join(", "), placeholder, { change });
  }

  private input(
    path: Path,
    label: string,
    value: string,
    placeholder: string,
    on: Partial<Record<"input" | "change", (text: string) => void>>,
  ): TemplateResult {
    const invalid = this.faultsAt(path).length > 0;
    return html`<input
      name=${path.join("/")}
      autocomplete="off"
      aria-label=${label}
      aria-invalid=${invalid}
      aria-describedby=${invalid ? errorId(path) : nothing}
      placeholder=${placeholder}
      .value=${value}
      @input=${(event: Event) => on.input?.(typed(event))}
      @change=${(event: Event) => on.change?.(typed(event))}
    />`;
  }

  field(path: Path, label: string, placeholder = "", kind: "box" | "listBox" = "box"): TemplateResult {
    return html`<label class="field"
      ><span>${label}</span>${this[kind](path, label, placeholder)}${this.errors(path)}</label
    >`;
  }

  /** The control for one input of the model. While the draft holds nothing for it, it shows `inherited`. */
  value(path: Path, parameter: Parameter | undefined, label: string, inherited: string): TemplateResult {
    const own = this.draft.scalar(...path);
    const pick = (text: string): void => this.set(path, text === inherited ? undefined : text);
    const control =
      parameter && parameter.range.kind !== "number"
        ? this.list(path, parameter, label, own || inherited, pick)
        : html`${parameter && slider(parameter, label, own || inherited, pick)}${this.box(path, label, inherited || "varies")}`;
    return html`<div class="value ${own && own !== inherited ? "changed" : ""}">${control}</div>
      ${this.errors(path)}`;
  }

  private list(
    path: Path,
    parameter: Parameter,
    label: string,
    value: string,
    pick: (text: string) => void,
  ): TemplateResult {
    const words = new Map(
      parameter.range.kind === "switch"
        ? [
            ["true", "Yes"],
            ["false", "No"],
          ]
        : [],
    );
    const choices = [...new Set([...choicesOf(parameter), value])].map((choice) => ({
      value: choice,
      label: words.get(choice) ?? (choice || "varies"),
    }));
    return html`<select
      name=${path.join("/")}
      aria-label=${label}
      aria-invalid=${this.faultsAt(path).length > 0}
      @change=${(event: Event) => pick(typed(event))}
    >
      ${options(choices, value)}
    </select>`;
  }
}

function slider(parameter: Parameter, label: string, text: string, pick: (text: string) => void): unknown {
  const { min, max, whole } = parameter.range;
  if (min === null || max === null) return nothing;
  const value = numberIn(text);
  const step = whole ? 1 : 10 ** Math.floor(Math.log10((max - min) / SLIDER_STEPS));
  return html`<input
    type="range"
    aria-label="${label}, slider"
    min=${min}
    max=${max}
    step=${step}
    .value=${live(String(value))}
    @input=${(event: Event) => pick(written(parameter, Number(typed(event))))}
  />`;
}

function errorId(path: Path): string {
  return `error-${encodeURIComponent(path.join("/"))}`;
}
