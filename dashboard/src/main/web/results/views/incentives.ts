import { html, nothing, type TemplateResult } from "lit";
import { type Decider, type GridAxis, gridCell } from "../../api/results";
import { rankedBars } from "../../charts/bars";
import { badge, type Column, columnsTable } from "../../shell/widgets";
import { count, counted, payerLabel } from "../../text/words";
import { axisColumns, pointInWords } from "../columns";
import type { Lens } from "../lens";
import { type Panel, panel } from "../panel";
import type { View } from "../view";

export interface PayoffRow extends Record<"net_social_value" | "value_lost", number | null> {
  payer: string;
  payoff: number;
  regret: number;
  equilibrium: boolean;
  social_best: boolean | null;
}

/** One combination of the payers' choices: a row for each payer, and any of them for what they share. */
interface Outcome {
  shared: PayoffRow;
  payers: PayoffRow[];
}

const MOST_OUTCOMES = 100;

/** What each payer would choose for itself. */
export const incentives: View = {
  name: "incentives",
  label: "Incentives",
  tables: ["incentives"],
  controls: () => ["scenario", "horizon", "discount", "qaly_value", "financing", "grid"],
  ranges: decided,
  panels: (lens) => [settlement, payments, payoffs].map((card) => card(lens)),
};

function deciders(lens: Lens): Decider[] {
  return lens.study.analyses.incentives?.payers ?? [];
}

function decided(lens: Lens): GridAxis[] {
  return lens.study.grid.filter(({ name }) => deciders(lens).some(({ decides }) => decides.includes(name)));
}

/** The best for society first. */
export function outcomesOf(rows: PayoffRow[], levers: GridAxis[]): Outcome[] {
  const outcomes = new Map<string, Outcome>();
  for (const row of rows) {
    const point = JSON.stringify(levers.map((axis) => gridCell(row, axis)));
    const outcome = outcomes.get(point) ?? { shared: row, payers: [] };
    outcome.payers.push(row);
    outcomes.set(point, outcome);
  }
  return [...outcomes.values()].sort((one, other) => (one.shared.value_lost ?? 0) - (other.shared.value_lost ?? 0));
}

function card(
  lens: Lens,
  content: Pick<Panel<PayoffRow>, "id" | "title" | "notes" | "layout">,
  show: (outcomes: Outcome[]) => ReturnType<Panel<PayoffRow>["show"]>,
): TemplateResult {
  const levers = decided(lens);
  return panel<PayoffRow>(lens, {
    ...content,
    notes: [...content.notes, lens.holding(...levers)],
    table: "incentives",
    query: lens.query({ scenario: lens.scenario, horizon: lens.horizon }, ...levers),
    show: (rows) => show(outcomesOf(rows, levers)),
  });
}

function outlook(lens: Lens, { payer, horizon, qaly_value }: Decider): string {
  const health = qaly_value ? `, and values a QALY at ${lens.money.long(qaly_value)}` : "";
  return `${payerLabel(payer)} looks ahead ${counted(horizon ?? lens.horizon, "year")}${health}.`;
}

function settlement(lens: Lens): TemplateResult {
  const society = lens.qalyValue
    ? `Society looks ahead ${lens.span}, at ${lens.money.long(lens.qalyValue)} a QALY.`
    : "";
  const notes = [...deciders(lens).map((one) => outlook(lens, one)), society, lens.discountNote];
  return card(lens, { id: "incentives", layout: "bare", title: "Where the payers settle", notes }, (outcomes) => {
    const settled = outcomes.map(({ shared }) => shared).filter((row) => row.equilibrium);
    const best = outcomes.find(({ shared }) => shared.social_best)?.shared;
    const [first] = settled;
    const where = (label: string, row: PayoffRow | undefined): unknown =>
      row ? html`<p><b>${label}</b> ${pointInWords(row, decided(lens))}.</p>` : nothing;
    return html`<p class="headline">${verdict(lens, settled)}</p>
      <div class="sequel">
        ${where(settled.length > 1 ? "The best of them:" : "They settle at:", first)}
        ${best === first ? nothing : where("Best for society:", best)}
      </div>`;
  });
}

function verdict(lens: Lens, settled: PayoffRow[]): unknown {
  const [first] = settled;
  if (!first) return "The payers settle nowhere: at every point, one of them would gain by changing its mind.";
  const several = settled.length > 1;
  const opening = several ? `The payers may settle at any of ${count(settled.length)} points.` : "";
  if (first.value_lost === null) return opening || "The payers settle at one point.";
  const subject = several ? "At the best of them, they" : "Left to themselves, the payers";
  return first.value_lost
    ? html`${opening} ${subject} fall <b class="pays">${lens.money.long(first.value_lost)}</b> short of what is best for
        society.`
    : `${opening} ${subject} choose what is best for society.`;
}

function payments(lens: Lens): unknown {
  if (!lens.qalyValue) return nothing;
  const title = "What each payer needs, to choose the best for society";
  const notes = ["The most that it would gain by changing only its own levers, over its own horizon."];
  return card(lens, { id: "payments", title, notes }, (outcomes) => {
    const payers = outcomes.find(({ shared }) => shared.social_best)?.payers ?? [];
    const bars = payers.map(({ payer, regret }) => ({
      name: payerLabel(payer),
      value: regret,
      colour: lens.payerColour(payer),
    }));
    return bars.some((bar) => bar.value)
      ? rankedBars(bars, "Payment needed", lens.money)
      : html`<p class="waiting">Nothing: no payer would move away from it.</p>`;
  });
}

function payoffs(lens: Lens): TemplateResult {
  const title = "Every combination of choices";
  const { money } = lens;
  const notes = [
    `Each payer's gain against ${lens.study.baseline}, over what it could add by moving alone.`,
    `The equilibria and the ${MOST_OUTCOMES} best for society are shown.`,
  ];
  const levers = axisColumns(decided(lens)).map((column) => ({
    ...column,
    cell: ({ shared }: Outcome) => column.cell(shared),
  }));
  const gains = deciders(lens).map(({ payer }): Column<Outcome> => ({
    head: payerLabel(payer),
    number: true,
    cell({ payers }) {
      const row = payers.find((one) => one.payer === payer);
      return html`${money.change(row?.payoff)}<small
          >${row?.regret ? `could add ${money.short(row.regret)}` : "stays"}</small
        >`;
    },
  }));
  const society: Column<Outcome> = {
    head: "Net social value",
    number: true,
    cell: ({ shared }) =>
      html`${money.change(shared.net_social_value)}
        <div>
          ${shared.equilibrium ? badge("Equilibrium", "busy") : nothing}
          ${shared.social_best ? badge("Best", "good") : nothing}
        </div>`,
  };
  return card(lens, { id: "payoffs", title, notes }, (outcomes) => {
    const shown = outcomes.filter(({ shared }, rank) => rank < MOST_OUTCOMES || shared.equilibrium);
    return html`<div class="tall">${columnsTable(title, shown, [...levers, ...gains, society])}</div>`;
  });
}
