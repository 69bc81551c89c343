import { html, nothing, type TemplateResult } from "lit";
import { scrolling, swatch } from "../../shell/widgets";
import { payerLabel } from "../../text/words";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { figure, type TotalsRow } from "../rows";

const MOST_COLUMNS = 7;

/** A total or its change, over its interval or its standard error. */
export function amount(lens: Lens, row: TotalsRow | undefined, column: "delta" | "value"): unknown {
  if (!row) return nothing;
  const unit = lens.unit(row.measure, column);
  const shown = figure(row, column);
  const doubt = [shown.low || shown.high ? unit.interval(shown.low, shown.high) : "", unit.error(shown.error)];
  return html`${column === "delta" ? unit.change(shown.value) : unit.short(shown.value)}
  ${doubt.map((text) => (text ? html`<small>${text}</small>` : nothing))}`;
}

function cell(lens: Lens, row: TotalsRow | undefined, column: "delta" | "value"): TemplateResult {
  return html`<td class="number ${row?.[column] ? "" : "nil"}">${amount(lens, row, column)}</td>`;
}

/** Every measure: by payer, or, in a model without payers, beside the baseline's. */
export function totals(lens: Lens): TemplateResult {
  const { horizon, payers } = lens;
  const figures = [
    { value: "delta", label: "Change from baseline" },
    { value: "value", label: lens.scenario },
    { value: "baseline", label: lens.study.baseline },
  ];
  const { value, control } = lens.filter("totals", "Show", lens.compares ? figures : figures.slice(1, 2));
  const column: "delta" | "value" = value === "delta" ? "delta" : "value";
  const scenario = value === "baseline" && payers.length ? lens.study.baseline : lens.scenario;
  const shown = payers.length || !lens.compares ? [scenario] : [lens.study.baseline, scenario];
  const byPayer = [...payers, ...lens.groups, "all"].map((payer) => ({
    head: html`${payers.includes(payer) ? swatch(lens.payerColour(payer)) : nothing}${payerLabel(payer)}`,
    scenario,
    payer,
    column,
  }));
  const byScenario = [
    ...shown.map((name) => ({ head: name, scenario: name, payer: "all", column: "value" as const })),
    ...(lens.compares ? [{ head: "Change", scenario, payer: "all", column: "delta" as const }] : []),
  ];
  const columns = payers.length ? byPayer : byScenario;
  return panel<TotalsRow>(lens, {
    id: "totals",
    title: "Totals",
    notes: [
      `${column === "delta" ? lens.comparison : scenario}, ${lens.span}.`,
      lens.discountNote,
      lens.holding(),
      lens.bands,
    ],
    table: "totals",
    query: lens.query({ scenario: shown, horizon, ...lens.wholeRows }),
    variant: column,
    controls: payers.length ? [control] : [],
    show: (rows) =>
      scrolling(
        "Totals",
        html`<table>
          <thead>
            <tr>
              <th scope="col">Measure</th>
              ${columns.map(({ head }) => html`<th scope="col" class="number">${head}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${lens.measures.map(({ name, label }) => {
              const own = rows.filter((row) => row.measure === name);
              const cells = columns.map((at) =>
                cell(
                  lens,
                  own.find((row) => row.scenario === at.scenario && row.payer === at.payer),
                  at.column,
                ),
              );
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
  const candidates = [...(lens.costly ? [lens.measure("total_cost")] : []), ...lens.results];
  return panel<TotalsRow>(lens, {
    id: "scenarios",
    title: "The scenarios side by side",
    notes: [
      `Change from ${lens.study.baseline}${lens.payers.length ? " for all payers" : ""}, ${lens.span}.`,
      lens.discountNote,
      lens.holding(),
      lens.bands,
    ],
    table: "totals",
    query: lens.query({
      horizon: lens.horizon,
      payer: "all",
      ...lens.wholeRows,
    }),
    variant: lens.scenario,
    show(rows) {
      const columns = candidates
        .filter(({ name }) => rows.some((row) => row.measure === name && row.delta))
        .slice(0, MOST_COLUMNS);
      return html`<div class="tall">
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
                  <th scope="row">
                    ${lens.canSwitchScenario ? html`<button class="link" @click=${() => lens.source.adjust({ scenario })}>${scenario}</button>` : scenario}
                  </th>
                  ${columns.map(({ name }) =>
                    cell(
                      lens,
                      own.find(({ measure }) => measure === name),
                      "delta",
                    ),
                  )}
                </tr>`;
              })}
            </tbody>
          </table>`,
        )}
      </div>`;
    },
  });
}
