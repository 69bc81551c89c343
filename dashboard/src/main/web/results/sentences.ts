import { html, type TemplateResult } from "lit";
import { counted, listed, payerLabel } from "../text/words";
import type { Lens } from "./lens";
import type { BreakEvenRow, SummaryRow, TotalsRow } from "./rows";

const MOST_NAMED = 2;

/** What the server found for one scenario. These sentences only choose among its figures. */
export interface Findings {
  payers: SummaryRow[];
  all: SummaryRow | undefined;
  totals: TotalsRow[];
  breakEven: BreakEvenRow[];
}

export function headline(lens: Lens, findings: Findings): TemplateResult {
  return html`Over ${lens.span}, <span class="scenario">${lens.scenario}</span> ${predicate(lens, findings)}.`;
}

function predicate(lens: Lens, { payers, all, totals }: Findings): unknown {
  if (!all?.cost && !all?.cost_delta) return leadingResult(lens, totals);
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

/** For a model without costs: the study's outcome, or the first measure that has something to say. */
function leadingResult(lens: Lens, totals: TotalsRow[]): unknown {
  const telling = totals.filter((row) => (lens.compares ? row.delta : row.value));
  const row = telling.find(({ measure }) => measure === lens.study.outcome?.measure) ?? telling[0];
  if (!row) return lens.compares ? "changes nothing" : "has no results";
  const label = lens.measure(row.measure).label;
  const { long } = lens.unit(row.measure);
  if (!lens.compares) return html`gives <b>${long(row.value)}</b> for “${label}”`;
  return html`${(row.delta ?? 0) > 0 ? "raises" : "lowers"} “${label}” by <b>${long(size(row.delta))}</b>`;
}

/** The sentences after the headline: who breaks even when, the sum over payers, and health. */
export function sequel(lens: Lens, { payers, all, breakEven }: Findings): string {
  if (!all) return "";
  const { long } = lens.money;
  if (!lens.compares) {
    const [largest] = payers.toSorted((one, other) => size(other.cost) - size(one.cost));
    return largest ? `The largest part, ${long(largest.cost)}, falls on ${payerName(largest.payer)}.` : "";
  }
  const sentences = [];
  const later = breakEven.filter(
    (row) => row.year !== null && row.year > 1 && payers.some(({ payer }) => payer === row.payer),
  );
  const never = breakEven.filter((row) => row.year === null && payers.some(({ payer }) => payer === row.payer));
  if (later.length) {
    sentences.push(
      `Break-even comes ${listed(later.map((row) => `in year ${row.year ?? ""} for ${payerName(row.payer)}`))}.`,
    );
  } else if (never.length) {
    sentences.push(
      `It does not pay back within ${counted(lens.study.model.years, "year")} for ${listed(never.map((row) => payerName(row.payer)))}.`,
    );
  }
  if (payers.length && all.verdict !== "unchanged") {
    const amount = long(size(all.cost_delta));
    sentences.push(`All payers together ${all.verdict === "saves" ? `save ${amount}` : `pay ${amount} more`}.`);
  }
  if (lens.effect && all.effect_delta) {
    const { name, unit, label } = lens.effect;
    const amount = `${lens.unit(name).long(size(all.effect_delta))} ${unit || label}`;
    const price = all.icer && all.icer > 0 && all.effect_delta > 0 ? `, at ${long(all.icer)} each` : "";
    sentences.push(`People ${all.effect_delta > 0 ? "gain" : "lose"} ${amount}${price}.`);
  }
  return sentences.join(" ");
}

/** A payer within a sentence. Some names are adjectives, and need a noun. */
function payerName(payer: string): string {
  const adjectives = new Map([
    ["private", "private insurers"],
    ["commercial", "commercial insurers"],
    ["uninsured", "the uninsured"],
  ]);
  return adjectives.get(payer) ?? payerLabel(payer);
}

function size(amount: number | null): number {
  return Math.abs(amount ?? 0);
}
