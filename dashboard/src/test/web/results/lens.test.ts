import assert from "node:assert/strict";
import { test } from "node:test";
import { GAIN, LOSS, NEUTRAL } from "../../../main/web/charts/palette";
import { axisLabel, valuesOf } from "../../../main/web/results/axes";
import { workbookLabel } from "../../../main/web/results/downloads";
import { colourOf } from "../../../main/web/results/measures";
import { withoutNoise } from "../../../main/web/results/rows";
import { axis, lensOn, STUDY } from "./study";

test("two entries of one parameter name their axes differently", () => {
  const labels = ["price.SS", "price.PRS"].map((name) => axisLabel(axis(name, "Price", [1, 2])));
  assert.deepEqual(labels, ["Price (SS)", "Price (PRS)"]);
});

test("a grid's numbers are put in order, and its choices are not", () => {
  assert.deepEqual(valuesOf(axis("price", "Price", [100, 20, 3])), [3, 20, 100]);
  assert.deepEqual(valuesOf(axis("from", "From", ["F2", "F0"])), ["F2", "F0"]);
});

test("a query holds the grid at the nearest value to the address's, but for the axes left free", () => {
  const [price, share] = [axis("price", "Price", [10, 20, 40]), axis("share", "Share", [0.1, 0.2])];
  const query = lensOn({ grid: [price, share] }, "at.price=33&discount=5%25").query({}, share);
  assert.deepEqual(query, {
    discount: "5%",
    qaly_value: undefined,
    interval: undefined,
    max_draws: undefined,
    "grid.price": 40,
  });
});

test("a count is never called discounted", () => {
  const lens = lensOn({}, "discount=5%25");
  assert.equal(lens.valuing("care"), "discounted at 5%");
  assert.equal(lens.valuing("deaths"), "not discounted");
});

test("rates that differ or step are each named", () => {
  const costs = [
    { from_year: 1, rate: 0.035 },
    { from_year: 31, rate: 0.03 },
  ];
  const lens = lensOn({ report: { ...STUDY.report, discount: { costs, health: [{ from_year: 1, rate: 0.015 }] } } });
  assert.equal(lens.discounting, "discounted at 3.5% (3% from year 31) for costs and 1.5% for health");
});

test("a fall is a gain where lower is better, and has no verdict where the model gives none", () => {
  const falls = ["deaths", "total_cost", "qalys", "treated"].map((name) => colourOf(lensOn().measure(name), -1));
  assert.deepEqual(falls, [GAIN, GAIN, LOSS, NEUTRAL]);
});

test("intervals are named by the study's level", () => {
  assert.equal(lensOn({ draws: 10, interval: 0.8 }).bands, "Means, with 80% intervals.");
  assert.equal(lensOn({ draws: 10 }, "interval=0.9").level, "90%");
});

test("the workbook's button says what it keeps to", () => {
  assert.equal(workbookLabel(lensOn()), "Excel workbook");
  assert.equal(
    workbookLabel(lensOn({ points: 101 }, "perspective=medicare")),
    "Excel workbook (Medicare, this grid point)",
  );
});

test("a change in the last digits of a sum is no change", () => {
  assert.equal(withoutNoise({ value: 1e9, delta: 1e-6 }).delta, 0);
  assert.equal(withoutNoise({ value: 1, delta: 1e-6 }).delta, 1e-6);
});
