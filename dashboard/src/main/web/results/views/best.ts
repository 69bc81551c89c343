import { html, nothing, type TemplateResult } from "lit";
import type { Query } from "../../api/http";
import { type BestPart, gridCell, type Limit, type Row } from "../../api/results";
import { lineChart } from "../../charts/lines";
import { GAIN } from "../../charts/palette";
import { path, withSettings } from "../../shell/router";
import { badge, type Column, columnsTable } from "../../shell/widgets";
import { changeIn, counted, inSentence, payerLabel } from "../../text/words";
import { axisColumns, pointInWords } from "../columns";
import type { Lens } from "../lens";
import { panel } from "../panel";
import type { View } from "../view";

type PolicyRow = Row & { rank: number; scenario: string; objective: number; feasible: boolean; gap: number };

interface LimitRow extends Record<"budget" | "spent" | "year" | "gain_if_lifted", number | null> {
  limit: string;
  binds: boolean;
}

/** `Questions` in the module `core` keeps as many for a report. */
const MOST_RANKS = 50;

/** The best policy within budgets. Every scenario at every grid point is a candidate, so none is held. */
export const best: View = {
  name: "best",
  label: "Best policy",
  tables: ["best"],
  controls: () => ["horizon", "discount", "financing"],
  panels(lens) {
    const part = lens.study.analyses.best;
    if (!part) return nothing;
    const limited = part.limits.length ? [limits, curve] : [];
    return [choice, ...limited, candidates].map((card) => card(lens, part));
  },
};

function everywhere(lens: Lens, more: Query = {}): Query {
  return lens.query({ horizon: lens.horizon, ...more }, ...lens.study.grid);
}

function about(lens: Lens, { objective }: BestPart): string {
  const means = lens.study.draws ? " Means over the draws." : "";
  return `Against ${lens.study.baseline}, ${lens.span}; the objective is ${lens.valuing(objective)}.${means} ${lens.holding(...lens.study.grid)}`;
}

function limitLabel({ payer, per_year, horizon }: Limit): string {
  const span = horizon === null ? "" : ` over ${counted(horizon, "year")}`;
  return `${payerLabel(payer)}, ${per_year ? "in any one year" : "in all"}${span}`;
}

function choice(lens: Lens, part: BestPart): TemplateResult {
  const label = inSentence(lens.measure(part.objective).label);
  return panel<PolicyRow>(lens, {
    id: "best",
    layout: "bare",
    title: "The best policy",
    notes: [about(lens, part)],
    table: "best",
    query: everywhere(lens, { limit: MOST_RANKS }),
    show(rows) {
      const chosen = rows.filter((row) => row.rank === 1);
      const [first] = chosen;
      if (!first?.feasible) return html`<p class="headline">No policy keeps within the limits.</p>`;
      const unit = lens.unit(part.objective, "delta");
      const change = chosen.reduce((sum, row) => sum + row.objective, 0);
      const result = html`${change > 0 ? "raises" : "lowers"} ${label} by <b>${unit.long(Math.abs(change))}</b>`;
      const what = part.for_each ? "mix of policies" : "policy";
      const within = part.limits.length ? " within the limits" : "";
      const name = lens.alternatives.length > 1 || !lens.axes.length ? [first.scenario] : [];
      const levers = part.for_each ? "" : [...name, pointInWords(first, lens.axes)].filter(Boolean).join("; ");
      const unproven = html`<p class="remark">
        The search ended before it could prove this the best. Another mix may be better by up to
        ${unit.long(first.gap)}.
      </p>`;
      if (!change) return html`<p class="headline">No policy${within} does better than ${lens.study.baseline}.</p>`;
      return html`<p class="headline">The best ${what}${within} ${result}.</p>
        <p class="sequel">
          ${levers && `${levers}.`} ${levers && !lens.source.saved ? overviewLink(lens, first) : nothing}
        </p>
        ${first.gap ? unproven : nothing}`;
    },
  });
}

function overviewLink({ study, axes }: Lens, policy: PolicyRow): TemplateResult {
  const point = Object.fromEntries(axes.map((axis) => [`at.${axis.name}`, String(gridCell(policy, axis))]));
  const address = withSettings(path("studies", study.id) + location.search, { ...point, scenario: policy.scenario });
  return html`<a href=${address}>See its results</a>`;
}

function limits(lens: Lens, part: BestPart): TemplateResult {
  const title = "What holds it back";
  const labels = new Map(part.limits.map((limit) => [limit.name, limitLabel(limit)]));
  const spent = (row: LimitRow) =>
    html`${lens.money.short(row.spent)}<small>${row.year === null ? "" : `in year ${row.year}`}</small>`;
  return panel<LimitRow>(lens, {
    id: "best-limits",
    title,
    notes: [
      `Spending beyond ${lens.study.baseline}.`,
      part.limits.every((limit) => limit.per_year) ? "Not discounted." : `A total is ${lens.discounting}.`,
    ],
    table: "best-limits",
    query: everywhere(lens),
    none: "No policy keeps within the limits.",
    show: (rows) =>
      columnsTable(title, rows, [
        {
          head: "Limit",
          cell: (row) => html`${labels.get(row.limit)} ${row.binds ? badge("Binds", "warn") : nothing}`,
        },
        { head: "Budget", number: true, cell: (row) => lens.money.short(row.budget) },
        { head: "Spent", number: true, cell: spent },
        {
          head: "Gain without it",
          number: true,
          cell: (row) => lens.unit(part.objective, "delta").short(row.gain_if_lifted),
        },
      ]),
  });
}

function curve(lens: Lens, part: BestPart): TemplateResult {
  const choices = part.limits.map((limit) => ({ value: limit.name, label: limitLabel(limit) }));
  const { value, control } = lens.filter("limit", "Limit", choices);
  const own = part.limits.find(({ name }) => name === value)?.amount ?? 0;
  const { money } = lens;
  return panel<{ limit: string; budget: number; objective: number | null }>(lens, {
    id: "best-curve",
    title: "What more money would buy",
    notes: [
      `The best result under each size of this limit: ${choices.find((one) => one.value === value)?.label ?? ""}.`,
      choices.length > 1 ? "The other limits stay as they are." : "",
      about(lens, part),
    ],
    table: "best-curve",
    query: everywhere(lens),
    controls: [control],
    none: "No budget makes any policy possible.",
    show(rows) {
      const points = rows.filter((row) => row.limit === value).map((row) => ({ x: row.budget, y: row.objective }));
      const last = points.at(-1);
      // The last step holds at any larger budget, such as the study's own.
      const beyond = last && last.x < own ? [{ x: own, y: last.y }] : [];
      return lineChart({
        lines: [{ name: "Best policy", colour: GAIN, points: [...points, ...beyond], steps: !part.for_each }],
        x: { name: money.heading("Budget"), tick: money.tick, heading: (budget) => `With ${money.long(budget)}` },
        y: { label: changeIn(lens.measure(part.objective).label), unit: lens.unit(part.objective, "delta") },
        guides: [{ x: own, label: "Your limit" }],
        height: 300,
      });
    },
  });
}

function candidates(lens: Lens, part: BestPart): TemplateResult {
  const title = part.for_each ? "The policy chosen for each" : "The candidates, best first";
  const spending = part.limits.map((limit): Column<PolicyRow> => ({
    head: limitLabel(limit),
    number: true,
    cell: (row) => lens.money.change(Number(row[`limit.spent_${limit.name}`] ?? row[`spent_${limit.name}`])),
  }));
  return panel<PolicyRow>(lens, {
    id: "candidates",
    title,
    notes: [about(lens, part), part.for_each ? "" : `At most ${MOST_RANKS} are shown; the table “Best” has all.`],
    table: "best",
    query: everywhere(lens, { limit: MOST_RANKS }),
    show: (rows) =>
      html`<div class="tall">
        ${columnsTable(title, rows, [
          { head: "Scenario", cell: (row) => (part.for_each ? row.scenario : `${row.rank}. ${row.scenario}`) },
          ...axisColumns(lens.axes),
          {
            head: changeIn(lens.measure(part.objective).label),
            number: true,
            cell: (row) => lens.unit(part.objective, "delta").change(row.objective),
          },
          ...spending,
          { head: "Limits", cell: (row) => (row.feasible ? badge("Within", "good") : badge("Over", "warn")) },
        ])}
      </div>`,
  });
}
