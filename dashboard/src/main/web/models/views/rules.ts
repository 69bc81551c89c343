import { html, nothing, type TemplateResult } from "lit";
import { entriesOf, type Measure, type Model, type Written } from "../../api/models";
import { card, columnsTable } from "../../shell/widgets";
import { Unit } from "../../text/unit";
import { ratesInWords, titled } from "../../text/words";

const KINDS: Record<Measure["kind"], string> = {
  cost: "A cost, discounted as one",
  health: "Health, discounted as such",
  count: "A count, not discounted",
  stock: "A level at one time",
  formula: "Worked out from totals",
  formula_by_year: "Worked out each year, then summed",
};

const COUNTING = new Map([
  ["start", "People are counted at the start of each cycle."],
  ["end", "People are counted at the end of each cycle."],
  ["trapezoid", "The mean of each cycle's start and end (half-cycle correction)."],
  ["simpson", "Simpson's 1/3 rule."],
]);

/** The keys that other cards tell of. */
const IN_WORDS = ["counting", "discount_at", "measures", "horizons", "discount", "qaly_value", "tree"];

/** How the model turns people into results: its discounting, its measures and its formulas. */
export function rulesView(model: Model): TemplateResult {
  const { formulas, correlations, report, ...others } = model.written;
  const rest = Object.entries({ ...others, ...entriesOf(report) }).filter(([key]) => !IN_WORDS.includes(key));
  return html`${card("Discounting and counting", "A study may choose other horizons, rates and values.", valuation(model))}
  ${card("Measures", "What is totalled. Flows can add to a measure too, as their rules show.", measures(model))}
  ${formulas ? card("Formulas", "Values worked out from the inputs.", nested(formulas)) : nothing}
  ${correlations ? card("Correlations", "Between inputs, when they are drawn.", nested(correlations)) : nothing}
  ${card("The rest, as the file writes it", "", nested(Object.fromEntries(rest)))}`;
}

function valuation({ report, written, currency }: Model): TemplateResult {
  const { counting = "start", discount_at: dated } = written;
  const lines = {
    "Costs, discounted at": ratesInWords(report.discount.costs),
    "Health, discounted at": ratesInWords(report.discount.health),
    "Discounted from":
      typeof dated === "string" ? `The ${dated} of each cycle` : "The time at which each amount is counted",
    Counting: countingWords(counting),
    "Horizons (years)": report.horizons.join(", "),
    "Value of a QALY": report.qaly_value === null ? "None" : Unit.of(currency, currency).long(report.qaly_value),
  };
  return html`<dl class="entries wide">
    ${Object.entries(lines).map(
      ([term, value]) =>
        html`<dt>${term}</dt>
          <dd>${value}</dd>`,
    )}
  </dl>`;
}

function countingWords(counting: Written): unknown {
  if (typeof counting === "string") return COUNTING.get(counting) ?? counting;
  const [when = "", step] = Object.entries(entriesOf(counting))[0] ?? [];
  if (typeof step !== "string" || when === "weights") return nested(counting);
  return when === "during"
    ? `The mean of the people before and after the step “${step}”.`
    : `People are counted ${when} the step “${step}”.`;
}

function measures({ measures: all, written, flows }: Model): TemplateResult {
  const rule = ({ name }: Measure): unknown => {
    const own = Object.entries(entriesOf(entriesOf(written.measures)[name])).filter(
      ([key]) => !["kind", "label", "unit"].includes(key),
    );
    const earns = (rules: Record<string, string>): boolean =>
      Object.entries(rules).some(
        ([key, text]) => /^(earns|transfers)/.test(key) && `${key} ${text}`.split(/\W+/).includes(name),
      );
    const steps = [...new Set(flows.filter((flow) => earns(flow.written)).map(({ step }) => titled(step)))];
    return html`${own.length ? nested(Object.fromEntries(own)) : nothing}${steps.length ? html`<small>From flows in: ${steps.join(", ")}</small>` : nothing}`;
  };
  return columnsTable("List of measures", all, [
    { head: "Measure", cell: ({ label, name, unit }) => html`${label}<small><code>${name}</code> ${unit}</small>` },
    { head: "Kind", cell: ({ kind }) => KINDS[kind] },
    { head: "Rule", cell: rule },
  ]);
}

function nested(part: Written): unknown {
  if (typeof part === "string") return html`<code>${part}</code>`;
  if (Array.isArray(part))
    return part.every((item) => typeof item === "string")
      ? nested(part.join(", "))
      : html`<div class="rule-list">${part.map(nested)}</div>`;
  return html`<dl class="entries wide">
    ${Object.entries(part).map(
      ([key, inner]) =>
        html`<dt>${key}</dt>
          <dd>${nested(inner)}</dd>`,
    )}
  </dl>`;
}
