import { html, nothing, type TemplateResult } from "lit";
import type { ReportedMeasure } from "../../api/results";
import { counted, inSentence, payerLabel } from "../../text/words";
import type { Lens } from "../lens";
import { betterOf, isGain } from "../measures";
import type { BenefitRow, BreakEvenRow, SummaryRow, TotalsRow } from "../rows";

const MOST_NAMED = 2;

/** What the server found for one scenario. These sentences only choose among its figures. */
export interface Findings {
  payers: SummaryRow[];
  all: SummaryRow | undefined;
  totals: TotalsRow[];
  breakEven: BreakEvenRow[];
  benefits: BenefitRow[];
}

export function headline(lens: Lens, findings: Findings): TemplateResult {
  return html`Over ${lens.span}, <span class="scenario">${lens.scenario}</span> ${predicate(lens, findings)}.`;
}

function predicate(lens: Lens, { payers, all, totals }: Findings): unknown {
  if (!all || !lens.costly) return leadingResult(lens, totals);
  if (!lens.compares) return html`costs <b>${lens.money.long(all.cost)}</b>`;
  const side = (verdict: "pays" | "saves", verb: string, after: string): TemplateResult[] => {
    const named = (payers.length ? payers : [all])
      .filter((row) => row.verdict === verdict)
      .sort((one, other) => size(other.cost_delta) - size(one.cost_delta))
      .slice(0, MOST_NAMED)
      .map((row, index) => {
        const payer = payers.length ? `${payerName(row.payer)} ` : "";
        return html`${index ? " and " : ""}${payer}<b class=${verdict}>${lens.money.long(size(row.cost_delta))}</b>`;
      });
    return named.length ? [html`${verb} ${named}${after}`] : [];
  };
  const [first, second] = [...side("pays", "costs", " more"), ...side("saves", "saves", "")];
  return second ? html`${first}, and ${second}` : (first ?? "changes nobody's costs");
}

/** The results that have something to say, most telling first. */
export function telling(lens: Lens, totals: TotalsRow[]): TotalsRow[] {
  return lens.results.flatMap(({ name }) =>
    totals.filter((row) => row.measure === name && (lens.compares ? row.delta : row.value)),
  );
}

/** For a model without costs. */
function leadingResult(lens: Lens, totals: TotalsRow[]): unknown {
  const [row] = telling(lens, totals);
  if (!row) return lens.compares ? "changes nothing" : "has no results";
  const label = lens.measure(row.measure).label;
  const { long } = lens.unit(row.measure, lens.compares ? "delta" : "value");
  if (!lens.compares) return html`gives <b>${long(row.value)}</b> for “${label}”`;
  return html`${(row.delta ?? 0) > 0 ? "raises" : "lowers"} “${label}” by <b>${long(size(row.delta))}</b>`;
}

/** Who is out of pocket at first, by how much at the worst, and until when. */
export function payback(lens: Lens, { payers, breakEven, benefits }: Findings): unknown {
  const names = payers.length ? payers.map(({ payer }) => payer) : ["all"];
  const [worst] = benefits
    .filter((row) => names.includes(row.payer) && (row.net_benefit ?? 0) < 0)
    .sort((one, other) => size(other.net_benefit) - size(one.net_benefit));
  if (!worst) return nothing;
  const year = breakEven.find((row) => row.payer === worst.payer)?.year;
  const whom = payers.length ? ` for ${payerName(worst.payer)}` : "";
  if (!year) return `There is no break-even${whom} within ${counted(lens.study.model.years, "year")}.`;
  return html`The outlay${whom} peaks at <b class="pays">${lens.money.long(size(worst.net_benefit))}</b> in year
    ${worst.year}, and is earned back in <b>year ${year}</b>.`;
}

/** The sum over payers, and health. */
export function sequel(lens: Lens, { payers, all, totals }: Findings): string {
  if (!all) return "";
  const { long } = lens.money;
  if (!lens.compares) {
    const [largest] = payers.toSorted((one, other) => size(other.cost) - size(one.cost));
    return largest ? `The largest part, ${long(largest.cost)}, falls on ${payerName(largest.payer)}.` : "";
  }
  const sentences = [];
  if (payers.length && all.verdict !== "unchanged") {
    const amount = long(size(all.cost_delta));
    sentences.push(`All payers together ${all.verdict === "saves" ? `save ${amount}` : `pay ${amount} more`}.`);
  }
  const change = totals.find((row) => row.measure === lens.effect?.name)?.delta;
  if (lens.effect && change) sentences.push(health(lens, lens.effect, change, all));
  return sentences.join(" ");
}

/** A price for health is named only where more is paid for more, since any other ratio would mislead. */
function health(lens: Lens, effect: ReportedMeasure, change: number, { verdict, icer }: SummaryRow): string {
  const gain = isGain(effect, change);
  const amount = `${lens.unit(effect.name).long(size(change))} ${inSentence(effect.label)}`;
  const price = gain && verdict === "pays" && icer && icer > 0 ? `, at ${lens.money.long(icer)} each` : "";
  if (betterOf(effect) === "lower") return `It ${gain ? "averts" : "adds"} ${amount}${price}.`;
  return `People ${gain ? "gain" : "lose"} ${amount}${price}.`;
}

/** A payer within a sentence. Some names need an article or a noun. */
function payerName(payer: string): string {
  const phrases = new Map([
    ["private", "private insurers"],
    ["commercial", "commercial insurers"],
    ["plan", "the plan"],
    ["uninsured", "the uninsured"],
    ["incarcerated", "the incarcerated"],
  ]);
  return phrases.get(payer) ?? payerLabel(payer);
}

function size(amount: number | null): number {
  return Math.abs(amount ?? 0);
}
