import { html, nothing, type TemplateResult } from "lit";
import { swatch } from "../../shell/widgets";
import type { Unit } from "../../text/unit";
import { counted, payerLabel, percent, plain } from "../../text/words";
import type { Lens } from "../lens";
import { isGain } from "../measures";
import { panel } from "../panel";
import {
  type BenefitRow,
  type BreakEvenRow,
  type Figure,
  figure,
  type SettingRow,
  type SummaryRow,
  type TotalsRow,
} from "../rows";
import { type Findings, headline, payback, sequel, telling } from "./sentences";

const MOST_SETTINGS = 8;

/** The top of a study's page: the result in a sentence, then a figure for each payer. */
export function answer(lens: Lens): TemplateResult {
  const { scenario, horizon } = lens;
  return panel<SummaryRow>(lens, {
    id: "answer",
    layout: "bare",
    title: "The answer",
    notes: [
      `${lens.comparison}, ${lens.span}.`,
      lens.discountNote,
      lens.holding(),
      lens.study.draws ? "Means over the draws." : "",
      lens.has("calibration") ? "The inputs are those before calibration." : "",
    ],
    table: "summary",
    query: lens.query({ scenario, horizon }),
    async show(summary, read) {
      const [settings, totals, breakEven, byHorizon, benefits] = await Promise.all([
        read<SettingRow>("settings", lens.query({ scenario })),
        read<TotalsRow>("totals", lens.query({ scenario, horizon, ...lens.wholeRows })),
        lens.has("break-even") ? read<BreakEvenRow>("break-even", lens.query({ scenario })) : [],
        lens.has("break-even") && lens.study.draws
          ? read<BreakEvenRow>("break-even", lens.query({ scenario, horizon }))
          : [],
        lens.has("net-benefit") ? read<BenefitRow>("net-benefit", lens.query({ scenario })) : [],
      ]);
      const findings = {
        payers: summary.filter((row) => lens.payers.includes(row.payer) && lens.costly),
        all: summary.find((row) => row.payer === "all"),
        totals: totals.filter((row) => row.payer === "all"),
        breakEven,
        benefits,
      };
      return html`<p class="headline">${headline(lens, findings)}</p>
        <div class="sequel">
          <p>${payback(lens, findings)}</p>
          <p>${sequel(lens, findings)}</p>
        </div>
        ${tiles(lens, findings, byHorizon, totals)}
        ${changedInputs(settings.filter((row) => row.scenario === scenario))}
        ${lens.study.remarks.map((remark) => html`<p class="remark">${remark}</p>`)}`;
    },
  });
}

function changedInputs(settings: SettingRow[]): unknown {
  if (!settings.length) return nothing;
  const more = settings.length - MOST_SETTINGS;
  return html`<p class="note settings">
    <span>Inputs set:</span>
    ${settings.slice(0, MOST_SETTINGS).map(({ parameter, value }) => html`<code>${parameter} = ${plain(value)}</code>`)}
    ${more > 0 ? `and ${more} more, listed in the report` : nothing}
  </p>`;
}

function tiles(
  lens: Lens,
  { payers, all, totals, breakEven }: Findings,
  byHorizon: BreakEvenRow[],
  byPayer: TotalsRow[],
): TemplateResult {
  const when = (payer: string): string[] =>
    breakEvenNotes(
      lens,
      breakEven.find((row) => row.payer === payer),
      byHorizon.find((row) => row.payer === payer)?.probability,
    );
  const costs = (payers.length ? payers : all?.cost ? [all] : []).map((row) => {
    const name = html`${swatch(lens.payerColour(row.payer))}${payers.length ? payerLabel(row.payer) : "Total cost"}`;
    const total = byPayer.find(({ payer, measure }) => payer === row.payer && measure === "total_cost");
    const error = total && figure(total, lens.compares ? "delta" : "value").error;
    if (!lens.compares)
      return tile(name, "", lens.money.short(row.cost), doubt(lens, lens.money, { ...figure(row, "cost"), error }));
    if (row.verdict === "unchanged") return tile(name, "unchanged", "No change");
    const { value, low, high } = figure(row, "cost_delta");
    if (!payers.length)
      return tile(
        name,
        row.verdict ?? "",
        lens.money.change(value),
        doubt(lens, lens.money, { value, low, high, error }),
        ...when(row.payer),
      );
    // A saving is shown as a positive amount, so its interval turns round with it.
    const size =
      row.verdict === "saves" ? { value: flip(value), low: flip(high), high: flip(low) } : { value, low, high };
    const amount = html`<small>${row.verdict === "saves" ? "saves" : "pays"}</small> ${lens.money.short(size.value)}`;
    return tile(name, row.verdict ?? "", amount, doubt(lens, lens.money, { ...size, error }), ...when(row.payer));
  });
  // Without a measure of health to weigh costs against, a saving must not stand alone: more outcomes get a row.
  const ownRow = !lens.effect && payers.length > 0;
  const outcomes = telling(lens, totals)
    .slice(0, ownRow ? 6 : Math.max(1, 4 - costs.length))
    .map((row) => {
      const unit = lens.unit(row.measure, lens.compares ? "delta" : "value");
      const shown = figure(row, lens.compares ? "delta" : "value");
      const amount = lens.compares ? unit.change(shown.value) : unit.short(shown.value);
      const notes = row.measure === "net_social_value" && lens.hasSocialValueByYear ? when("society") : [];
      const gain = lens.compares ? isGain(lens.measure(row.measure), shown.value) : undefined;
      const tone = gain === undefined ? "" : gain ? "better" : "worse";
      return tile(lens.measure(row.measure).label, `outcome ${tone}`, amount, doubt(lens, unit, shown), ...notes);
    });
  return html`${(ownRow ? [costs, outcomes] : [[...costs, ...outcomes]]).map((row) => html`<dl class="tiles">${row}</dl>`)}`;
}

function flip(amount: number | null | undefined): number | null {
  return typeof amount === "number" ? -amount : null;
}

/** The year is looked for in the whole run; the share of draws is that at the horizon. */
function breakEvenNotes(lens: Lens, row: BreakEvenRow | undefined, share?: number | null): string[] {
  if (!row) return [];
  const { year } = row;
  const when =
    year === null
      ? `No break-even in ${counted(lens.study.model.years, "year")}`
      : year <= 1
        ? "Never out of pocket"
        : `Breaks even in year ${year}`;
  return [
    when,
    typeof share === "number" && (share < 1 || year !== 1)
      ? `${percent(share, 1)} of draws break even within ${lens.span}`
      : "",
  ];
}

/** The interval over the draws, or else the standard error from sampling people. */
function doubt(lens: Lens, unit: Unit, { low, high, error }: Figure): string {
  const range = unit.interval(low, high);
  return range ? `${lens.level}: ${range}` : unit.error(error);
}

function tile(name: unknown, tone: string, amount: unknown, ...notes: string[]): TemplateResult {
  return html`<div class="tile ${tone}">
    <dt>${name}</dt>
    <dd class="amount">${amount}</dd>
    ${notes.map((note) => (note ? html`<dd>${note}</dd>` : nothing))}
  </div>`;
}
