import { html, nothing, type TemplateResult } from "lit";
import { boxes } from "../../charts/boxes";
import { lanes, type Stay } from "../../charts/lanes";
import { lineChart } from "../../charts/lines";
import { MUTED, seriesColour } from "../../charts/palette";
import { changeIn, count, titled } from "../../text/words";
import type { Lens } from "../lens";
import { panel } from "../panel";
import type { View } from "../view";

interface SettlingRow extends Record<"value" | "delta" | "value_se" | "delta_se", number | null> {
  people: number;
  measure: string;
}

interface SpreadRow extends Record<"people" | "mean" | "p5" | "p25" | "median" | "p75" | "p95", number> {
  scenario: string;
  measure: string;
  of: "value" | "delta";
}

export interface MoveRow {
  scenario: string;
  person: number;
  time: number;
  state: string;
}

/** As many as the table `history` gives unless asked for more. */
const PEOPLE_A_PAGE = 5;

/** A study that runs one person at a time. */
export const individuals: View = {
  name: "individuals",
  label: "Individuals",
  tables: ["settling", "spread", "history"],
  controls: () => ["scenario", "horizon", "discount", "grid"],
  panels: (lens) => [
    lens.has("settling") ? settling(lens) : nothing,
    lens.has("spread") ? spread(lens) : nothing,
    lens.has("history") ? history(lens) : nothing,
  ],
};

/** The figure that the first two charts share, among those that a person can have. */
function chosen(lens: Lens) {
  const choices = lens.measureChoices.filter(({ value }) => !lens.measure(value).kind.startsWith("formula"));
  const measure = lens.filter("person_measure", "Measure", choices, lens.effect?.name, "total_cost");
  const { column, control } = lens.valueOrChange("person_as");
  const { label } = lens.measure(measure.value);
  return {
    measure: measure.value,
    column,
    label: column === "delta" ? changeIn(label) : label,
    unit: lens.unit(measure.value, column),
    note: `${column === "delta" ? lens.comparison : lens.scenario}, ${lens.span}, ${lens.valuing(measure.value)}. ${lens.holding()}`,
    controls: [measure.control, control],
  };
}

function settling(lens: Lens): TemplateResult {
  const { measure, column, label, unit, note, controls } = chosen(lens);
  return panel<SettlingRow>(lens, {
    id: "settling",
    title: `${label}, as more people are run`,
    notes: [note, "The band is two standard errors either way. If it is too wide at the right, run more people."],
    table: "settling",
    query: lens.query({ scenario: lens.scenario, horizon: lens.horizon, measure }),
    controls,
    show(rows) {
      const points = rows.map((row) => {
        const [y, error] = [row[column], row[`${column}_se`]];
        return {
          x: row.people,
          y,
          ...(y === null || error === null ? {} : { low: y - 2 * error, high: y + 2 * error }),
        };
      });
      return lineChart({
        lines: [{ name: lens.scenario, colour: lens.scenarioColour(lens.scenario), points }],
        x: { name: "People run", tick: count, heading: (people) => `After ${count(people)} people` },
        y: { label, unit, fromZero: false },
        height: 300,
      });
    },
  });
}

function spread(lens: Lens): TemplateResult {
  const { measure, column, label, unit, note, controls } = chosen(lens);
  const shown = column === "value" && lens.compares ? [lens.study.baseline, lens.scenario] : [lens.scenario];
  return panel<SpreadRow>(lens, {
    id: "spread",
    title: `${label}, from person to person`,
    notes: [
      note,
      "A box holds the middle half of people and its line the middle 90%. The bar is the median, and the dot the mean.",
    ],
    table: "spread",
    query: lens.query({ scenario: shown, horizon: lens.horizon, measure }),
    controls: lens.has("settling") ? [] : controls,
    show: (rows) =>
      boxes(
        rows
          .filter((row) => row.of === column)
          .map((row) => ({ ...row, name: row.scenario, colour: lens.scenarioColour(row.scenario) })),
        `${label} for one person`,
        unit,
      ),
  });
}

/** A state lasts until the person's next move, or the end of the run. */
export function staysOf(moves: MoveRow[], end: number): Stay[] {
  return moves.map(({ state, time }, index) => ({ state, from: time, to: moves[index + 1]?.time ?? end }));
}

function history(lens: Lens): TemplateResult {
  const { states, baseline, model } = lens.study;
  const first = Math.max(1, Math.floor(Number(lens.setting("person"))) || 1);
  const shown = lens.compares ? [baseline, lens.scenario] : [lens.scenario];
  const turn = (label: string, to: number): TemplateResult =>
    html`<button ?disabled=${to < 1} @click=${() => lens.source.adjust({ person: String(to) })}>${label}</button>`;
  return panel<MoveRow>(lens, {
    id: "history",
    title: "Some people's lives",
    notes: [lens.compares ? "A person meets the same chances in each scenario." : "", lens.holding()],
    table: "history",
    query: lens.query({ scenario: shown, person: first > 1 ? first : undefined }),
    controls: lens.source.saved ? [] : [turn("Previous", first - PEOPLE_A_PAGE), turn("Next", first + PEOPLE_A_PAGE)],
    show(rows) {
      const lives = [...new Set(rows.map((row) => row.person))].flatMap((person) =>
        shown.map((scenario) => ({
          name: lens.compares ? `${person}: ${scenario}` : `Person ${person}`,
          stays: staysOf(
            rows.filter((row) => row.person === person && row.scenario === scenario),
            model.years,
          ),
        })),
      );
      const kinds = states.map(({ name, label, absorbing }, index) => ({
        name,
        label: titled(label),
        colour: absorbing ? MUTED : seriesColour(index),
        faint: absorbing,
      }));
      return lanes(lives, kinds);
    },
  });
}
