import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ticked } from "../shell/page-element";
import { picker } from "../shell/widgets";
import { numberIn, percent, titled } from "../text/words";
import { isMapping, type Value } from "./draft";
import type { Form } from "./form";
import { choicesOf, entryLabel, modelValue, parameterOf, written } from "./inputs";
import { about } from "./scenarios";

/** The optional parts of a study: the grid, the draws and the report. */

type AxisKind = "range" | "list" | "each";

export function gridSection(form: Form): TemplateResult {
  const add = (name: string): void => {
    const numeric = parameterOf(form.model, name)?.range.kind === "number";
    form.edit(
      form.draft
        .with(["set", name], undefined)
        .with(["grid", name], startingAxis(form, name, numeric ? "range" : "each")),
    );
  };
  return html`<section class="card" id="grid">
    <header>
      <div>
        <h2>Grid</h2>
        <p class="note">
          Optional. Runs every scenario at every combination of these values. Two inputs give a heat map.
        </p>
      </div>
    </header>
    ${form.draft.keys("grid").map((name) => axis(form, name))}
    <input-picker prompt="Sweep an input" .model=${form.model} .add=${add}></input-picker>
  </section>`;
}

/** Something to edit: a range starts from half to one and a half times the model's value, within its bounds. */
function startingAxis({ model }: Form, name: string, kind: AxisKind): Value {
  const parameter = parameterOf(model, name);
  if (kind === "each" || !parameter) return "each";
  if (parameter.range.kind !== "number") return choicesOf(parameter).slice(0, 2);
  const value = numberIn(modelValue(parameter, name));
  const { min, max, whole } = parameter.range;
  const ends =
    whole && value
      ? [value - 2, value + 2]
      : value
        ? [value * 0.5, value * 1.5].sort((one, other) => one - other)
        : [min ?? 0, max ?? 1];
  const [from = 0, to = 1] = ends.map((end) => Number(Math.min(max ?? end, Math.max(min ?? end, end)).toPrecision(10)));
  const steps = whole ? Math.min(5, to - from + 1) : 5;
  return kind === "list"
    ? [written(parameter, from), written(parameter, to)]
    : new Map([
        ["from", written(parameter, from)],
        ["to", written(parameter, to)],
        ["steps", String(steps)],
      ]);
}

function axis(form: Form, name: string): TemplateResult {
  const path = ["grid", name];
  const parameter = parameterOf(form.model, name);
  const values = form.draft.get(...path);
  const kind: AxisKind = isMapping(values) ? "range" : values === "each" ? "each" : "list";
  const first =
    parameter?.range.kind === "number"
      ? { value: "range", label: "A range" }
      : { value: "each", label: "Every choice" };
  const part = (key: string): TemplateResult =>
    html`<label class="field short"
      ><span>${titled(key === "to" ? "up to" : key)}</span>${form.box([...path, key], `${name} ${key}`)}</label
    >`;
  return html`<div class="axis">
    <div class="about">
      ${parameter ? about(parameter) : html`<code>${name}</code>`}${parameter?.keys.length ? html`<small>${entryLabel(parameter, name)}</small>` : nothing}
    </div>
    <div class="fields">
      ${picker("Values", [first, { value: "list", label: "A list" }], kind, (picked) => form.set(path, startingAxis(form, name, picked as AxisKind)))}
      ${kind === "range" ? ["from", "to", "steps"].map(part) : nothing}
      ${kind === "list" ? html`<label class="field"><span>Separated by commas</span>${form.listBox(path, `${name} values`)}</label>` : nothing}
      <button
        type="button"
        class="link"
        aria-label="Remove ${name} from the grid"
        @click=${() => form.set(path, undefined)}
      >
        Remove
      </button>
    </div>
    ${form.errors(path)}
  </div>`;
}

function check(label: string, checked: boolean, change: (checked: boolean) => void): TemplateResult {
  return html`<label class="check"
    ><input
      type="checkbox"
      .checked=${live(checked)}
      @change=${(event: Event) => change(ticked(event))}
    />${label}</label
  >`;
}

export function uncertaintySection(form: Form): TemplateResult {
  const on = form.draft.get("uncertainty") !== undefined;
  const uncertain = form.model.parameters.some(
    ({ uncertainty, inputs }) => uncertainty ?? inputs.some((input) => input.uncertainty),
  );
  const start = new Map([
    ["draws", "200"],
    ["seed", "1"],
    ...(uncertain
      ? []
      : ([
          ["parameters", "false"],
          ["chance", "true"],
        ] as const)),
  ]);
  const flag = (key: string, label: string, usual: boolean): TemplateResult =>
    check(label, (form.draft.scalar("uncertainty", key) || String(usual)) === "true", (checked) =>
      form.set(["uncertainty", key], checked === usual ? undefined : String(checked)),
    );
  return html`<section class="card half" id="uncertainty">
    <header>
      <div>
        <h2>Uncertainty</h2>
        <p class="note">Optional. Repeats every run with random draws, for 95% intervals.</p>
      </div>
    </header>
    ${check("Run with draws", on, (checked) => form.set(["uncertainty"], checked ? start : undefined))}
    ${
      on
        ? html`<div class="fields">
              ${["draws", "seed"].map((key) => html`<label class="field short"><span>${titled(key)}</span>${form.box(["uncertainty", key], titled(key))}</label>`)}
            </div>
            ${flag("parameters", "Draw the uncertain inputs", true)}
            ${flag("chance", "Move whole people by chance", false)} ${form.errors(["uncertainty"])}`
        : nothing
    }
  </section>`;
}

export function reportSection(form: Form): TemplateResult {
  const { report, dimensions, currency } = form.model;
  const rates = new Set([...report.discount.costs, ...report.discount.health].map(({ rate }) => percent(rate)));
  const by = form.draft.list("report", "by");
  const breakdown = (name: string): TemplateResult =>
    check(titled(name), by.includes(name), (checked) => {
      const chosen = checked ? [...by, name] : by.filter((other) => other !== name);
      form.set(["report", "by"], chosen.length ? chosen : undefined);
    });
  const further = dimensions.filter(
    ({ name, numeric }) =>
      name !== "payer" && !numeric && form.model.states.some((state) => state.dimensions.includes(name)),
  );
  const elaborate = typeof (form.draft.get("report", "discount") ?? "") !== "string";
  return html`<section class="card half" id="report">
    <header>
      <div>
        <h2>Report</h2>
        <p class="note">The model's own settings apply where these are empty.</p>
      </div>
    </header>
    <div class="fields">
      ${form.field(["report", "horizons"], "Horizons (years)", report.horizons.join(", "), "listBox")}
      ${form.field(["report", "discount"], "Discount rate", elaborate ? "as in the YAML" : [...rates].join(" and "))}
      ${form.field(["report", "qaly_value"], `QALY value (${currency})`, String(report.qaly_value ?? ""))}
    </div>
    ${
      further.length
        ? html`<fieldset>
            <legend>Also break results down by</legend>
            ${further.map(({ name }) => breakdown(name))}
          </fieldset>`
        : nothing
    }
    ${form.errors(["report", "by"])}
  </section>`;
}
