import assert from "node:assert/strict";
import { test } from "node:test";
import type { Lens } from "../../../main/web/results/lens";
import type { SummaryRow } from "../../../main/web/results/rows";
import { viewsOf } from "../../../main/web/results/views";
import { inRank } from "../../../main/web/results/views/across";
import { type Findings, headline, sequel } from "../../../main/web/results/views/sentences";
import { lensOn, STUDY, words } from "./study";

function findings(
  measure: string,
  change: number,
  costs: Record<string, number>,
  icer: number | null = null,
): Findings {
  const row = (payer: string, cost_delta: number): SummaryRow => ({
    ...{ scenario: "Wider", payer, cost: 1e12, cost_delta, effect: 0, effect_delta: 0, net_social_value_delta: 0 },
    icer,
    verdict: cost_delta > 0 ? "pays" : "saves",
  });
  return {
    payers: Object.entries(costs).map(([payer, cost]) => row(payer, cost)),
    all: row(
      "all",
      Object.values(costs).reduce((sum, cost) => sum + cost),
    ),
    totals: [{ scenario: "Wider", payer: "all", measure, value: 1e6, delta: change }],
    breakEven: [],
    benefits: [],
  };
}

function controlsOf(lens: Lens, label: string) {
  return viewsOf(lens)
    .find((view) => view.label === label)
    ?.controls(lens);
}

test("the headline says who pays and who saves", () => {
  assert.equal(
    words(headline(lensOn(), findings("qalys", 1, { private: 3e9, medicare: -1e9 }))),
    "Over 20 years, Wider costs private insurers $3.00 billion more, and saves Medicare $1.00 billion.",
  );
});

test("fewer DALYs are a gain, with a price", () => {
  const said = sequel(lensOn({ effect: "dalys" }), findings("dalys", -200, { private: 1e6 }, 5000));
  assert.match(said, /It averts 200 DALYs, at \$5,000 each\.$/);
});

test("no price is named for health that comes with a saving, or that is lost", () => {
  assert.match(sequel(lensOn(), findings("qalys", 200, { private: -1e6 }, -5000)), /People gain 200 QALYs\.$/);
  assert.match(
    sequel(lensOn({ effect: "dalys" }), findings("dalys", 200, { private: 1e6 }, 5000)),
    /It adds 200 DALYs\.$/,
  );
});

test("the nation is not ranked among its states, and the undefined come last", () => {
  const rows = Object.entries({ LA: -3, WY: null, US: -90, CA: -9 }).map(([name, delta]) => ({
    name,
    delta,
    value: 0,
  }));
  const { ranks, apart } = inRank(rows, "delta", true, ["US"]);
  assert.deepEqual(
    [ranks, apart].map((some) => some.map((row) => row.name)),
    [["CA", "LA", "WY"], ["US"]],
  );
});

test("a study gets the views of the tables that it has", () => {
  const labels = (tables: string[]) => viewsOf(lensOn({ tables })).map((view) => view.label);
  assert.deepEqual(labels(["summary"]), ["Overview", "Tables", "Report"]);
  assert.deepEqual(labels(["summary", "threshold"]), ["Overview", "Sensitivity", "Tables", "Report"]);
});

test("a view offers only the controls that change it", () => {
  const outcome = { label: "", unit: "", kind: "delta", scenario: "Wider", payer: "all" } as const;
  const tornadoOf = (measure: string) =>
    lensOn({ tables: [...STUDY.tables, "tornado"], outcome: { ...outcome, measure } });
  assert.deepEqual(controlsOf(lensOn(), "Frontier"), ["perspective", "horizon", "discount", "grid"]);
  assert.deepEqual(controlsOf(tornadoOf("total_cost"), "Sensitivity"), ["grid", "discount"]);
  assert.deepEqual(controlsOf(tornadoOf("deaths"), "Sensitivity"), ["grid"]);
  assert.deepEqual(controlsOf(lensOn({ tables: ["totals", "inputs"] }, "table=inputs"), "Tables"), []);
});
