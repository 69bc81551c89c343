import { html, nothing, type TemplateResult } from "lit";
import { swatch } from "../shell/widgets";
import type { Unit } from "../text/unit";
import { counted, payerLabel, percent } from "../text/words";
import type { Lens } from "./lens";
import { panel } from "./panel";
import { type BreakEvenRow, type Figure, figure, type SummaryRow, type TotalsRow } from "./rows";
import { type Findings, headline, sequel } from "./sentences";
import { wholeRows } from "./totals";

/** The top of a study's page: the result in a sentence, then a figure for each payer. */
export function answer(lens: Lens): TemplateResult {
  const { scenario, horizon } = lens;
  return panel<SummaryRow>(lens, {
    id: "answer",
    layout: "bare",
    title: "The answer",
    notes: [
      `${lens.comparison}, ${lens.span}, ${lens.discounting}.`,
      lens.holding(),
      lens.study.draws ? "Means over the draws." : "",
    ],
    table: "summary",
    query: lens.query({ scenario, horizon }),
    async show(summary, read) {
      const [totals, breakEven] = await Promise.all([
        read<TotalsRow>("totals", lens.query({ scenario, horizon, payer: "all", ...wholeRows(lens) })),
        lens.has("break-even") ? read<BreakEvenRow>("break-even", lens.query({ scenario })) : [],
      ]);
      const findings = {
        payers: summary.filter((row) => row.payer !== "all" && row.cost !== null),
        all: summary.find((row) => row.payer === "all"),
        totals,
        breakEven,
      };
      return html`<p class="headline">${headline(lens, findings)}</p>
        <p class="sequel">${sequel(lens, findings)}</p>
        <dl class="tiles">${tiles(lens, findings)}</dl>`;
    },
  });
}

function tiles(lens: Lens, { payers, all, totals, breakEven }: Findings): TemplateResult[] {
  const when = (payer: string): string =>
    breakEvenNote(
      lens,
      breakEven.find((row) => row.payer === payer),
    );
  const costs = (payers.length ? payers : all?.cost ? [all] : []).map((row) => {
    const name = html`${swatch(lens.payerColour(row.payer))}${payers.length ? payerLabel(row.payer) : "Total cost"}`;
    if (!lens.compares) return tile(name, "", lens.money.short(row.cost), interval(lens.money, figure(row, "cost")));
    if (row.verdict === "unchanged") return tile(name, "unchanged", "No change");
    const { value, low, high } = figure(row, "cost_delta");
    // A saving is shown as a positive amount, so its interval turns round with it.
    const size =
      row.verdict === "saves" ? { value: flip(value), low: flip(high), high: flip(low) } : { value, low, high };
    const amount = html`<small>${row.verdict === "saves" ? "saves" : "pays"}</small> ${lens.money.short(size.value)}`;
    return tile(name, row.verdict ?? "", amount, when(row.payer), interval(lens.money, size));
  });
  const outcomes = leadingOutcomes(lens, totals, Math.max(1, 4 - costs.length)).map((row) => {
    const unit = lens.unit(row.measure);
    const shown = figure(row, lens.compares ? "delta" : "value");
    const amount = lens.compares ? unit.change(shown.value) : unit.short(shown.value);
    const note = row.measure === "net_social_value" ? when("society") : "";
    return tile(lens.measure(row.measure).label, "outcome", amount, note, interval(unit, shown));
  });
  return [...costs, ...outcomes];
}

function flip(amount: number | null | undefined): number | null {
  return typeof amount === "number" ? -amount : null;
}

/** The study's own outcome first, then net social value, health, and the model's other results in its order. */
function leadingOutcomes(lens: Lens, totals: TotalsRow[], most: number): TotalsRow[] {
  const first = [lens.study.outcome?.measure, lens.compares ? "net_social_value" : undefined, lens.effect?.name];
  const rank = ({ measure }: TotalsRow): number => (first.includes(measure) ? first.indexOf(measure) : first.length);
  return totals
    .filter(({ measure }) =>
      measure === "net_social_value"
        ? lens.compares
        : lens.measure(measure).kind !== "cost" && measure !== "total_cost",
    )
    .filter((row) => (lens.compares ? row.delta : row.value))
    .sort((one, other) => rank(one) - rank(other))
    .slice(0, most);
}

function breakEvenNote(lens: Lens, row: BreakEvenRow | undefined): string {
  if (!row) return "";
  const chance = typeof row.probability === "number" ? `; ${percent(row.probability, 0)} of draws break even` : "";
  if (row.year === null) return `No break-even in ${counted(lens.study.model.years, "year")}${chance}`;
  return (row.year <= 1 ? "Never out of pocket" : `Breaks even in year ${row.year}`) + chance;
}

function interval(unit: Unit, { low, high }: Figure): string {
  const range = unit.interval(low, high);
  return range && `95%: ${range}`;
}

function tile(name: unknown, tone: string, amount: unknown, ...notes: string[]): TemplateResult {
  return html`<div class="tile ${tone}">
    <dt>${name}</dt>
    <dd class="amount">${amount}</dd>
    ${notes.map((note) => (note ? html`<dd>${note}</dd>` : nothing))}
  </div>`;
}
