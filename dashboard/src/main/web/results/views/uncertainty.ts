import { nothing } from "lit";
import { lineChart } from "../../charts/lines";
import { GAIN, seriesDash } from "../../charts/palette";
import { cloudChart } from "../../charts/scatter";
import { Unit } from "../../text/unit";
import type { Lens } from "../lens";
import { panel } from "../panel";
import { perspective, planeOf, qalyValues } from "../perspective";
import type { Control, View } from "../view";

interface PlaneRow {
  scenario: string;
  cost_delta: number;
  effect_delta: number;
}

interface AcceptabilityRow {
  qaly_value: number;
  strategy: string;
  probability: number;
  evpi: number;
}

const MOST_CLOUDS = 4;

export const uncertainty: View = {
  name: "uncertainty",
  label: "Uncertainty",
  tables: ["plane", "acceptability"],
  controls(lens) {
    const always: Control[] = ["perspective", "horizon", "discount", "qaly_value", "grid"];
    return lens.alternatives.length > MOST_CLOUDS ? ["scenario", ...always] : always;
  },
  panels: (lens) => [
    lens.has("plane") ? plane(lens) : nothing,
    lens.has("acceptability") ? acceptability(lens) : nothing,
  ],
};

function plane(lens: Lens): unknown {
  const { query, note } = perspective(lens);
  const shown = lens.alternatives.length > MOST_CLOUDS ? [lens.scenario] : lens.alternatives;
  const line = lens.qalyValue
    ? `Below the dashed line, health is worth its cost at ${lens.money.long(lens.qalyValue)} ${lens.oneEffect}.`
    : "";
  return panel<PlaneRow>(lens, {
    id: "plane",
    title: "Cost-effectiveness plane",
    notes: [`A dot is a draw, against ${lens.study.baseline}; at most 1,000 are shown.`, line, note],
    table: "plane",
    query: lens.query({ ...query, scenario: shown }),
    show(rows) {
      const clouds = shown.map((name) => ({
        name,
        colour: lens.scenarioColour(name),
        spots: rows
          .filter((row) => row.scenario === name)
          .map((row): [number, number] => [row.effect_delta, row.cost_delta]),
      }));
      return cloudChart(clouds, planeOf(lens, "delta"), lens.qalyValue);
    },
  });
}

function acceptability(lens: Lens): unknown[] {
  const { query, note } = perspective(lens);
  const { money, study } = lens;
  const { x, guides, steps } = qalyValues(lens);
  const shared = { layout: "half", table: "acceptability", query: lens.query({ ...query, ...steps }) } as const;
  const curves = panel<AcceptabilityRow>(lens, {
    ...shared,
    id: "acceptability",
    title: "Acceptability curves",
    notes: ["The share of draws in which each scenario is the best choice.", note],
    show(rows) {
      const lines = study.scenarios.map((name, index) => ({
        name,
        colour: lens.scenarioColour(name),
        dash: seriesDash(index),
        points: rows.filter((row) => row.strategy === name).map((row) => ({ x: row.qaly_value, y: row.probability })),
      }));
      return lineChart({
        lines,
        x,
        y: { label: "Chance of being best", unit: Unit.of("share", study.model.currency), max: 1 },
        guides,
        height: 300,
      });
    },
  });
  const information = panel<AcceptabilityRow>(lens, {
    ...shared,
    id: "evpi",
    title: "The value of perfect information",
    notes: ["The most that it is worth to remove all uncertainty before deciding.", note],
    show(rows) {
      const points = rows
        .filter((row) => row.strategy === study.baseline)
        .map((row) => ({ x: row.qaly_value, y: row.evpi }));
      return lineChart({
        lines: [{ name: "EVPI", colour: GAIN, points }],
        x,
        y: { label: "EVPI", unit: money },
        guides,
        height: 300,
      });
    },
  });
  return [curves, information];
}
