import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { GridAxis } from "../api/results";
import { typed } from "../shell/page-element";
import { adjust } from "../shell/router";
import { picker } from "../shell/widgets";
import { counted, plain } from "../text/words";
import { axisLabel, type Lens } from "./lens";

/** The bar above the results. Each control changes the address, and the panels ask the server again. */
export function controls(lens: Lens): TemplateResult {
  const scenarios = lens.alternatives.map((name) => ({ value: name, label: name }));
  const changed = ["horizon", "discount", "qaly_value"].some((name) => lens.setting(name));
  const reset = (): void => adjust({ horizon: undefined, discount: undefined, qaly_value: undefined });
  return html`<div class="controls fields" role="group" aria-label="What to show">
    ${picker("Scenario", scenarios, lens.scenario, (scenario) => adjust({ scenario }))} ${horizon(lens)}
    ${lens.study.keep === "cycles" ? valuation(lens) : html`<p class="note">This study keeps totals only. For other rates and charts over time, copy it with <code>keep: cycles</code>.</p>`}
    ${gridPoints(lens)}
    ${changed ? html`<button class="link" @click=${reset}>Back to the study's settings</button>` : nothing}
  </div>`;
}

/** The bar above results that no other setting can change. */
export function gridControls(lens: Lens): unknown {
  const points = gridPoints(lens);
  return points.length
    ? html`<div class="controls fields" role="group" aria-label="What to show">${points}</div>`
    : nothing;
}

function gridPoints(lens: Lens): unknown[] {
  return lens.study.grid.filter((axis) => axis.size > 1).map((axis) => gridPoint(lens, axis));
}

function horizon(lens: Lens): unknown {
  const { report, model, keep } = lens.study;
  const step = model.cycle_years * (model.paired_cycles ? 2 : 1);
  const endsACycle = (year: number): boolean => Math.abs(year / step - Math.round(year / step)) < 1e-6;
  const whole =
    keep === "cycles"
      ? Array.from({ length: Math.floor(model.years) }, (_, index) => index + 1).filter(endsACycle)
      : [];
  const years = [...new Set([...whole, ...report.horizons, lens.horizon])].sort((one, other) => one - other);
  const choices = years.map((year) => ({ value: String(year), label: counted(year, "year") }));
  return picker("Horizon", choices, String(lens.horizon), (picked) => adjust({ horizon: picked }));
}

function valuation(lens: Lens): TemplateResult {
  const set = (name: string, suffix: string) => (event: Event) => {
    const field = event.target as HTMLInputElement;
    if (field.reportValidity()) adjust({ [name]: field.value && field.value + suffix });
  };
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
        @change=${set("discount", "%")}
      />
    </label>
    ${
      lens.effect?.name === "qalys" || lens.has("acceptability")
        ? html`<label class="field">
            <span>${lens.money.heading("QALY value")}</span>
            <input
              name="qaly_value"
              type="number"
              min="0"
              step="any"
              .value=${String(lens.qalyValue ?? "")}
              @change=${set("qaly_value", "")}
            />
          </label>`
        : nothing
    }`;
}

function gridPoint(lens: Lens, axis: GridAxis): unknown {
  const at = lens.at(axis);
  const hold = (value: unknown): void => adjust({ [`at.${axis.name}`]: String(value) });
  if (typeof at !== "number") {
    return picker(
      axisLabel(axis),
      axis.values.map((value) => ({ value: String(value), label: String(value) })),
      at,
      hold,
    );
  }
  return html`<label class="field slider">
    <span title=${axis.label}><span>${axisLabel(axis)}</span><b>${plain(at)}</b></span>
    <input
      type="range"
      max=${axis.values.length - 1}
      aria-valuetext=${plain(at)}
      .value=${live(String(axis.values.indexOf(at)))}
      @input=${(event: Event) => hold(axis.values[Number(typed(event))])}
    />
  </label>`;
}
