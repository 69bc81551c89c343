import { html, nothing } from "lit";
import type { Row } from "../api/results";
import { tornado } from "../charts/bars";
import { frontierChart } from "../charts/scatter";
import { badge, scrolling } from "../shell/widgets";
import { Unit } from "../text/unit";
import { plain } from "../text/words";
import type { Lens } from "./lens";
import { panel } from "./panel";
import { inputLabels } from "./rows";
import { rowsTable } from "./rows-table";
import { perspective, planeOf } from "./uncertainty";

interface FrontierRow {
  strategy: string;
  cost: number;
  effect: number;
  status: "frontier" | "dominated" | "extendedly-dominated";
  icer: number | null;
  versus: string | null;
  incremental_cost: number | null;
  incremental_effect: number | null;
}

type TornadoRow = Record<"outcome_low" | "outcome_high" | "outcome_base", number | null> &
  Record<"parameter" | "low" | "high", string | number>;

const MOST_SWINGS = 20;
const STATUS = { frontier: "On the frontier", dominated: "Dominated", "extendedly-dominated": "Extendedly dominated" };

export function frontier(lens: Lens): unknown {
  if (!lens.has("frontier") || !lens.compares) return nothing;
  const { control, query, note } = perspective(lens);
  const plane = planeOf(lens);
  const shared = { table: "frontier", query: lens.query(query) };
  const chart = panel<FrontierRow>(lens, {
    ...shared,
    id: "frontier",
    title: "The efficient frontier",
    notes: ["The line joins the scenarios that buy health most cheaply; hollow ones are beaten by others.", note],
    controls: [control],
    show: (rows) =>
      frontierChart(
        rows.map((row) => ({
          name: row.strategy,
          colour: lens.scenarioColour(row.strategy),
          spot: [row.effect, row.cost],
          efficient: row.status === "frontier",
          verdict:
            row.icer === null
              ? { label: STATUS[row.status], text: "" }
              : { label: `ICER against ${row.versus ?? ""}`, text: lens.money.short(row.icer) },
        })),
        plane,
      ),
  });
  const table = panel<FrontierRow>(lens, {
    ...shared,
    id: "icers",
    title: "Incremental cost-effectiveness",
    notes: ["Cheapest first.", note],
    show: (rows) =>
      scrolling(
        "Incremental cost-effectiveness",
        html`<table>
          <thead>
            <tr>
              <th scope="col">Scenario</th>
              <th scope="col" class="number">${plane.cost.label}</th>
              <th scope="col" class="number">${plane.effect.label}</th>
              <th scope="col">Against</th>
              <th scope="col" class="number">Extra cost</th>
              <th scope="col" class="number">Extra health</th>
              <th scope="col" class="number">ICER</th>
              <th scope="col">Status</th>
            </tr>
          </thead>
          <tbody>
            ${rows.map(
              (row) =>
                html`<tr>
                  <th scope="row">${row.strategy}</th>
                  <td class="number">${lens.money.short(row.cost)}</td>
                  <td class="number">${plain(row.effect)}</td>
                  <td>${row.versus}</td>
                  <td class="number">${lens.money.change(row.incremental_cost)}</td>
                  <td class="number">${plane.effect.unit.change(row.incremental_effect)}</td>
                  <td class="number">${lens.money.short(row.icer)}</td>
                  <td>${badge(STATUS[row.status], row.status === "frontier" ? "good" : "plain")}</td>
                </tr>`,
            )}
          </tbody>
        </table>`,
      ),
  });
  return [chart, table];
}

export function sensitivity(lens: Lens): unknown[] {
  return [
    lens.has("threshold") ? threshold(lens) : nothing,
    lens.has("tornado") ? swings(lens) : nothing,
    lens.has("calibration") ? calibration(lens) : nothing,
  ];
}

/** The study's `outcome`, in words. */
function studied({ study }: Lens) {
  return { note: `${study.outcome?.label ?? ""}.`, unit: Unit.of(study.outcome?.unit ?? "", study.model.currency) };
}

/** Threshold and calibration runs solved for their inputs under the study's own report, which cannot be overridden. */
function asSolved(lens: Lens) {
  return lens.query({ discount: undefined, qaly_value: undefined });
}

function swings(lens: Lens): unknown {
  const { unit, note } = studied(lens);
  return panel<TornadoRow>(lens, {
    id: "tornado",
    title: "What drives the result",
    notes: [note, `One input moves at a time; at most the ${MOST_SWINGS} widest swings are shown.`, lens.holding()],
    table: "tornado",
    query: lens.query(),
    async show(rows, read) {
      const label = await inputLabels(read);
      const end = (input: string | number, outcome: number) => ({
        input: plain(typeof input === "number" ? Number(input.toPrecision(4)) : input),
        outcome,
      });
      const bars = rows.flatMap(({ parameter, low, high, outcome_low, outcome_high }) =>
        outcome_low === null || outcome_high === null
          ? []
          : [{ name: label(String(parameter)), low: end(low, outcome_low), high: end(high, outcome_high) }],
      );
      return tornado(bars.slice(0, MOST_SWINGS), rows[0]?.outcome_base ?? 0, "Outcome", unit);
    },
  });
}

function threshold(lens: Lens): unknown {
  const { unit, note } = studied(lens);
  return panel<{ parameter: string; value: number | null; target: number; reason: string | null }>(lens, {
    id: "threshold",
    title: "Threshold",
    notes: [note, "At the study's own discount rate and QALY value.", lens.holding()],
    table: "threshold",
    query: asSolved(lens),
    async show(rows, read) {
      const label = await inputLabels(read);
      return html`${rows.map(({ parameter, value, target, reason }) =>
        value === null
          ? html`<p class="waiting">No value of “${label(parameter)}” was found. ${reason}</p>`
          : html`<p class="headline">
              The outcome is ${unit.long(target)} when “${label(parameter)}” is <b>${plain(value)}</b>.
            </p>`,
      )}`;
    },
  });
}

function calibration(lens: Lens): unknown {
  return panel<Row>(lens, {
    id: "calibration",
    title: "Calibration",
    notes: ["The fitted inputs, and how near they bring each target.", lens.holding()],
    table: "calibration",
    query: asSolved(lens),
    show: (rows) => rowsTable("Calibration", rows),
  });
}
