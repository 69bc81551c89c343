import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import type { GridAxis } from "../api/results";
import { typed } from "../shell/page-element";
import { picker } from "../shell/widgets";
import { counted, percent, plain } from "../text/words";
import { axisLabel, valuesOf } from "./axes";
import { stopsOf } from "./deal";
import type { Lens } from "./lens";
import type { Control, View } from "./view";

const VALUATION = ["horizon", "discount", "qaly_value", "interval"] as const;

/** In the order in which they stand. One that this study leaves no choice in gives `nothing`. */
const FIELDS: Record<Control, (lens: Lens, view: View) => unknown> = {
  scenario: (lens) => lens.scenarioPicker,
  perspective: (lens) => lens.perspective.control,
  horizon,
  discount,
  qaly_value: qalyValue,
  interval,
  financing: deal,
  grid: (lens, view) =>
    lens.axes.filter((axis) => !view.ranges?.(lens).includes(axis)).map((axis) => gridPoint(lens, axis)),
};

/** The bar above the results. Each control changes the address, and the panels ask the server again. */
export function controls(lens: Lens, view: View): unknown {
  const wanted = view.controls(lens);
  const fields = Object.entries(FIELDS)
    .flatMap(([name, field]) => (wanted.includes(name as Control) ? field(lens, view) : []))
    .filter((field) => field !== nothing);
  if (!fields.length) return nothing;
  const changed = [
    ...VALUATION.filter((name) => wanted.includes(name)),
    ...lens.terms.map((term) => term.setting),
  ].filter((name) => lens.setting(name));
  const reset = (): void => lens.source.adjust(Object.fromEntries(changed.map((name) => [name, undefined])));
  return html`<div class="controls fields" role="group" aria-label="What to show" ${ref(watchHeight)}>
    ${fields}
    ${changed.length ? html`<button class="link" @click=${reset}>Back to the study's settings</button>` : nothing}
  </div>`;
}

let heightWatcher: ResizeObserver | undefined;

/** The bar stays in view, so whatever gets the focus must be scrolled clear of it, however many rows it has. */
function watchHeight(bar: Element | undefined): void {
  const { style } = document.documentElement;
  heightWatcher ??= new ResizeObserver(([entry]) => style.setProperty("--bar", `${entry?.contentRect.height ?? 0}px`));
  heightWatcher.disconnect();
  if (bar) heightWatcher.observe(bar);
  else style.removeProperty("--bar");
}

function horizon(lens: Lens): unknown {
  const { report, model, keep } = lens.study;
  const whole = keep === "cycles" ? Array.from({ length: Math.floor(model.years) }, (_, index) => index + 1) : [];
  // Simpson's rule counts cycles in pairs, so it cannot stop between them.
  const pairs = (year: number): number => year / (2 * model.cycle_years);
  const possible = (year: number): boolean =>
    !model.paired_cycles || Math.abs(pairs(year) - Math.round(pairs(year))) < 1e-6;
  const years = [...new Set([...whole.filter(possible), ...report.horizons, lens.horizon])];
  const choices = years
    .sort((one, other) => one - other)
    .map((year) => ({ value: String(year), label: counted(year, "year") }));
  return picker("Horizon", choices, String(lens.horizon), (picked) => lens.source.adjust({ horizon: picked }));
}

function setter(lens: Lens, name: string, suffix = "") {
  return (event: Event): void => {
    const field = event.target as HTMLInputElement;
    if (field.reportValidity()) lens.source.adjust({ [name]: field.value && field.value + suffix });
  };
}

function discount(lens: Lens): unknown {
  if (!lens.discounts) return nothing;
  if (lens.study.keep !== "cycles") {
    return html`<p class="note">
      This study keeps totals only. For other rates and charts over time, copy it with <code>keep: cycles</code>.
    </p>`;
  }
  const rate = lens.discount === undefined ? "" : String(Number((lens.discount * 100).toPrecision(10)));
  return html`<label class="field">
    <span>Discount rate (%)</span>
    <input
      name="discount"
      type="number"
      min="0"
      max="99"
      step="any"
      placeholder="varies"
      .value=${rate}
      @change=${setter(lens, "discount", "%")}
    />
  </label>`;
}

function qalyValue(lens: Lens): unknown {
  if (lens.study.keep !== "cycles" || !lens.effect) return nothing;
  return html`<label class="field">
    <span>${lens.money.heading(`Value of ${lens.oneEffect}`)}</span>
    <input
      name="qaly_value"
      type="number"
      min="0"
      step="any"
      .value=${String(lens.qalyValue ?? "")}
      @change=${setter(lens, "qaly_value")}
    />
  </label>`;
}

function interval(lens: Lens): unknown {
  if (!lens.study.draws) return nothing;
  const levels = [...new Set([0.5, 0.8, 0.9, 0.95, 0.99, lens.study.interval, lens.interval])];
  const choices = levels
    .sort((one, other) => one - other)
    .map((level) => ({ value: String(level), label: percent(level) }));
  return picker("Intervals", choices, String(lens.interval), (picked) => lens.source.adjust({ interval: picked }));
}

/** More sliders than this would crowd the bar of a view that is not about them. */
const FEW_RULES = 3;

function deal(lens: Lens, view: View): unknown {
  if (lens.study.keep !== "cycles" || (lens.terms.length > FEW_RULES && view.name !== "financing")) return nothing;
  return lens.terms.map((term) =>
    slider(term.label, stopsOf(term), term.amount, term.write, (amount) =>
      lens.source.adjust({ [term.setting]: amount === term.rule.amount ? undefined : String(amount) }),
    ),
  );
}

function gridPoint(lens: Lens, axis: GridAxis): unknown {
  const at = lens.at(axis);
  const values = valuesOf(axis);
  const hold = (value: unknown): void => lens.source.adjust({ [`at.${axis.name}`]: String(value) });
  if (typeof at === "number") return slider(axisLabel(axis), values, at, plain, hold);
  const choices = values.map((value) => ({ value: String(value), label: String(value) }));
  return picker(axisLabel(axis), choices, at, hold);
}

function slider<T>(
  label: string,
  values: T[],
  at: T,
  write: (value: T) => string,
  move: (value: T | undefined) => void,
): TemplateResult {
  return html`<label class="field slider">
    <span><span>${label}</span><b>${write(at)}</b></span>
    <input
      type="range"
      max=${values.length - 1}
      aria-valuetext=${write(at)}
      .value=${live(String(values.indexOf(at)))}
      @input=${(event: Event) => move(values[Number(typed(event))])}
    />
  </label>`;
}
