import type { Description, Rule } from "../api/results";
import { Unit } from "../text/unit";
import { numberIn, payerLabel, percent } from "../text/words";

/** A study's financing rules, each at the amount that the reader has moved it to. */

export interface Term {
  rule: Rule;
  /** Its name in the address, and as a query parameter. */
  setting: string;
  amount: number;
  moved: boolean;
  /** "Medicaid to Federal: share". */
  label: string;
  write: (amount: number) => string;
}

const KINDS = { share: "share", above: "above, a year", fee: "fee, a year" };

export function termsOf({ report, model }: Description, setting: (name: string) => string | undefined): Term[] {
  return report.financing.map((rule, index) => {
    const name = `financing.${index + 1}`;
    const typed = setting(name);
    return {
      rule,
      setting: name,
      amount: typed ? numberIn(typed) : rule.amount,
      moved: typed !== undefined,
      label: `${payerLabel(rule.from)} to ${payerLabel(rule.to)}: ${KINDS[rule.kind]}`,
      write: rule.kind === "share" ? percent : Unit.of(model.currency, model.currency).short,
    };
  });
}

/** Where a rule's slider can stand: round steps up to three times the study's amount, and the amounts in use. */
export function stopsOf({ rule, amount }: Term): number[] {
  const [step, count] = rule.kind === "share" ? [0.01, 100] : [Number(((rule.amount || 1e6) / 20).toPrecision(1)), 60];
  const stops = Array.from({ length: count + 1 }, (_, index) => Number((index * step).toPrecision(12)));
  return [...new Set([...stops, rule.amount, amount])].sort((one, other) => one - other);
}
