import { html, nothing, type TemplateResult } from "lit";
import type { Query } from "../api/http";
import { adjust } from "../shell/router";
import { scrolling, swatch } from "../shell/widgets";
import { payerLabel } from "../text/words";
import type { Lens } from "./lens";
import { panel } from "./panel";
import { type Figure, figure, type TotalsRow } from "./rows";
import type { Unit } from "../text/unit";

/** Keeps the rows that sum over every breakdown. */
export function wholeRows({ study }: Lens): Query {
  return Object.fromEntries(study.by.map(({ name }) => [`by.${name}`, "all"]));
}

/** Chooses between a scenario's own values and its change from the baseline. */
export function valueOrChange(lens: Lens, setting: string, fallback: "delta" | "value" = "delta") {
  const choices = [
    { value: "delta", label: "Change from baseline" },
    { value: "value", label: "Own value" },
  ];
  const { value, control } = lens.choice(setting, "Show", lens.compares ? choices : choices.slice(1), fallback);
  return { column: value as "delta" | "value", control };
}

function cell(unit: Unit, change: boolean, { value, low, high }: Figure): TemplateResult {
  const range = unit.interval(low, high);
  return html`<td class="number ${value ? "" : "nil"}">
    ${change ? unit.change(value) : unit.short(value)}${range && (low || high) ? html`<small>${range}</small>` : nothing}
  </td>`;
}

/** Every measure, by payer. */
export function totals(lens: Lens): TemplateResult {
  const { scenario, horizon } = lens;
  const { column, control } = valueOrChange(lens, "totals");
  const payers = [...lens.payers, "all"];
  const head = (payer: string): unknown =>
    lens.payers.length
      ? html`${payer === "all" ? nothing : swatch(lens.payerColour(payer))}${payerLabel(payer)}`
      : "Total";
  return panel<TotalsRow>(lens, {
    id: "totals",
    title: "Totals",
    notes: [
      `${column === "delta" ? lens.comparison : scenario}, ${lens.span}. Costs and health are ${lens.discounting}.`,
      lens.holding(),
      lens.bands,
    ],
    table: "totals",
    query: lens.query({ scenario, horizon, ...wholeRows(lens) }),
    variant: column,
    controls: [control],
    show: (rows) =>
      scrolling(
        "Totals",
        html`<table>
          <thead>
            <tr>
              <th scope="col">Measure</th>
              ${payers.map((payer) => html`<th scope="col" class="number">${head(payer)}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${lens.study.measures.map(({ name, label }) => {
              const cells = payers.map((payer) => {
                const row = rows.find((candidate) => candidate.measure === name && candidate.payer === payer);
                return row ? cell(lens.unit(name), column === "delta", figure(row, column)) : html`<td></td>`;
              });
              const sum = name === "total_cost" || name === "net_social_value";
              return html`<tr class=${sum ? "sum" : ""}>
                <th scope="row">${label}</th>
                ${cells}
              </tr>`;
            })}
          </tbody>
        </table>`,
      ),
  });
}

/** All scenarios side by side, for studies that have more than one to choose from. */
export function scenarios(lens: Lens): unknown {
  if (lens.alternatives.length < 2) return nothing;
  const { outcome, baseline, measures } = lens.study;
  const leading = [outcome?.measure, "total_cost", lens.effect?.name, "net_social_value"];
  const rest = measures.filter((measure) => measure.kind !== "cost").map((measure) => measure.name);
  const columns = [...new Set([...leading, ...rest])]
    .flatMap((name) => measures.filter((measure) => measure.name === name))
    .slice(0, 5);
  return panel<TotalsRow>(lens, {
    id: "scenarios",
    title: "The scenarios side by side",
    notes: [`Change from ${baseline} for all payers, ${lens.span}, ${lens.discounting}.`, lens.holding(), lens.bands],
    table: "totals",
    query: lens.query({
      horizon: lens.horizon,
      payer: "all",
      measure: columns.map(({ name }) => name),
      ...wholeRows(lens),
    }),
    variant: lens.scenario,
    show: (rows) =>
      html`<div class="tall">
        ${scrolling(
          "The scenarios side by side",
          html`<table>
            <thead>
              <tr>
                <th scope="col">Scenario</th>
                ${columns.map(({ label }) => html`<th scope="col" class="number">${label}</th>`)}
              </tr>
            </thead>
            <tbody>
              ${lens.alternatives.map((scenario) => {
                const own = rows.filter((row) => row.scenario === scenario);
                return html`<tr class=${scenario === lens.scenario ? "current" : ""}>
                  <th scope="row"><button class="link" @click=${() => adjust({ scenario })}>${scenario}</button></th>
                  ${columns.map(({ name }) => {
                    const row = own.find(({ measure }) => measure === name);
                    return row ? cell(lens.unit(name), true, figure(row, "delta")) : html`<td></td>`;
                  })}
                </tr>`;
              })}
            </tbody>
          </table>`,
        )}
      </div>`,
  });
}
