import { nothing } from "lit";
import type { Estimate } from "../../api/results";
import { stackedColumns } from "../../charts/bars";
import { type Line, lineChart, moving, type Span } from "../../charts/lines";
import type { Guide } from "../../charts/parts";
import { smallMultiples } from "../../charts/small-multiples";
import { Unit } from "../../text/unit";
import { payerLabel, plain, titled } from "../../text/words";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { type BenefitRow, type BreakEvenRow, type Dated, figure, point } from "../rows";

type YearRow = Estimate<"value" | "delta"> & Dated & { scenario: string; payer: string };
type PeopleRow = Estimate<"people" | "delta"> & { scenario: string; time: number; state: string };

/** Time runs in calendar years where the model has them. */
export function dateOf(row: Dated): number {
  return row.calendar_year ?? row.year;
}

export function years(rows: Dated[]): Span {
  const heading = (date: number): string => {
    const row = rows.find((candidate) => dateOf(candidate) === date);
    return row?.calendar_year ? `${date}, year ${row.year}` : `Year ${date}`;
  };
  return { name: "Year", tick: plain, heading, whole: true };
}

function horizonGuide({ horizon, study }: Lens, rows: Dated[]): Guide[] {
  const row = rows.find(({ year }) => year === horizon);
  return row && horizon < study.model.years ? [{ x: dateOf(row), label: "Horizon" }] : [];
}

function benefitPoints(rows: BenefitRow[]): Line["points"] {
  return rows.map((row) => point(dateOf(row), figure(row, "net_benefit")));
}

export function netBenefit(lens: Lens): unknown {
  if (!lens.has("net-benefit") || !lens.costly) return nothing;
  const query = lens.query({ scenario: lens.scenario });
  return panel<BenefitRow>(lens, {
    id: "net-benefit",
    title: lens.payers.length ? "Cumulative net benefit by payer" : "Cumulative saving",
    notes: [
      `${lens.comparison}, ${lens.discounting}. Below zero is out of pocket; a ring marks break-even.`,
      lens.holding(),
      lens.bands,
    ],
    table: "net-benefit",
    query,
    variant: String(lens.horizon),
    async show(rows, read) {
      const breakEven = await read<BreakEvenRow>("break-even", query);
      const lines = lens.payersOrAll.map((payer): Line => {
        const year = breakEven.find((row) => row.payer === payer)?.year ?? 0;
        const turn = rows.find((row) => year > 1 && row.year === year);
        return {
          name: payerLabel(payer),
          colour: lens.payerColour(payer),
          points: benefitPoints(rows.filter((row) => row.payer === payer)),
          mark: turn && { x: dateOf(turn), label: `Year ${year}` },
        };
      });
      return lineChart({
        lines: moving(lines, (line) => line.points),
        x: years(rows),
        y: { label: "Cumulative saving", unit: lens.money },
        guides: horizonGuide(lens, rows),
      });
    },
  });
}

export function socialValue(lens: Lens): unknown {
  if (!lens.hasSocialValueByYear) return nothing;
  const few = lens.fewScenarios;
  return panel<BenefitRow>(lens, {
    id: "social-value",
    layout: "half",
    title: "Net social value",
    notes: [
      `Health at ${lens.money.long(lens.qalyValue)} a QALY, less all costs, against ${lens.study.baseline}; ${lens.discounting}.`,
      lens.holding(),
      lens.bands,
    ],
    table: "net-benefit",
    query: lens.query({ payer: "society", scenario: few ? undefined : lens.scenario }),
    variant: String(lens.horizon),
    show(rows) {
      const lines = (few ? lens.alternatives : [lens.scenario]).map((name) => ({
        name,
        colour: lens.scenarioColour(name),
        points: benefitPoints(rows.filter((row) => row.scenario === name)),
      }));
      const y = { label: "Cumulative net social value", unit: lens.money };
      return lineChart({ lines, x: years(rows), y, guides: horizonGuide(lens, rows), height: 380 });
    },
  });
}

/** Any measure, year by year: stacked by payer where it adds up, and as lines where it is a ratio. */
export function byYear(lens: Lens): unknown {
  if (!lens.has("yearly")) return nothing;
  const { scenario } = lens;
  const { outcome, baseline } = lens.study;
  const measure = lens.filter(
    "yearly",
    "Measure",
    lens.measureChoices,
    outcome?.measure,
    "total_cost",
    lens.results[0]?.name,
  );
  const { column, control } = lens.valueOrChange("yearly_as");
  const { label, kind, name } = lens.measure(measure.value);
  const stacks = !kind.startsWith("formula") || name === "total_cost" || name === "net_social_value";
  const paired = !stacks && column === "value" && lens.compares;
  const unit = lens.unit(name, column);
  return panel<YearRow>(lens, {
    id: "yearly",
    layout: lens.hasSocialValueByYear ? "half" : undefined,
    title: `${label}, year by year`,
    notes: [`${column === "delta" ? lens.comparison : scenario}, not discounted.`, lens.holding()],
    table: "yearly",
    query: lens.query({
      scenario: paired ? [baseline, scenario] : scenario,
      measure: name,
      payer: stacks ? undefined : "all",
      ...lens.wholeRows,
    }),
    variant: column,
    controls: [measure.control, control],
    show(rows) {
      const points = (keep: (row: YearRow) => boolean) =>
        rows.filter(keep).map((row) => point(dateOf(row), figure(row, column)));
      const axis = column === "delta" ? "Change in the year" : kind === "stock" ? "At the year's end" : "In the year";
      if (!stacks) {
        const lines = (paired ? [baseline, scenario] : [scenario]).map((one) => ({
          name: one,
          colour: lens.scenarioColour(one),
          points: points((row) => row.scenario === one),
        }));
        return lineChart({ lines, x: years(rows), y: { label: axis, unit }, height: 290 });
      }
      const payers = lens.payersOrAll.map((payer) => ({
        name: payerLabel(payer),
        colour: payer === "all" ? lens.scenarioColour(scenario) : lens.payerColour(payer),
        points: points((row) => row.payer === payer),
      }));
      return stackedColumns(payers, years(rows), axis, unit);
    },
  });
}

export function people(lens: Lens): unknown {
  if (!lens.has("people")) return nothing;
  const { baseline, states, model } = lens.study;
  const payer = lens.choice("people", "Payer", lens.payerChoices);
  const { column, control } = lens.valueOrChange("people_as", "value");
  const shown = column === "value" && lens.compares ? [baseline, lens.scenario] : [lens.scenario];
  return panel<PeopleRow>(lens, {
    id: "people",
    title: "People by state",
    notes: [
      `${lens.comparison}${lens.payers.length ? `. ${payerLabel(payer.value)}` : ""}. Each state has its own scale.`,
      lens.holding(),
      lens.bands,
    ],
    table: "people",
    query: lens.query({ scenario: shown, payer: payer.value }),
    variant: column,
    controls: [payer.control, control],
    show(rows) {
      const panels = states.map((state) => ({
        name: titled(state.label),
        lines: shown.map((name): Line => ({
          name,
          colour: lens.scenarioColour(name),
          dash: name === baseline && lens.compares ? "dashed" : "solid",
          points: rows
            .filter((row) => row.scenario === name && row.state === state.name)
            .map((row) => point(row.time, figure(row, column === "value" ? "people" : "delta"))),
        })),
      }));
      const x = { name: "Years into the report", tick: plain, heading: (time: number) => `at ${plain(time)} years` };
      const peopled = moving(panels, ({ lines }) => lines.flatMap((line) => line.points));
      return smallMultiples(peopled, x, Unit.of(column === "value" ? "people" : "change in people", model.currency));
    },
  });
}
