import assert from "node:assert/strict";
import { test } from "node:test";
import { Unit } from "../../../main/web/text/unit";
import { inputLabel, plain } from "../../../main/web/text/words";

const dollars = Unit.of("$", "$");

test("an input's label keeps its keys, ranges and decimal points", () => {
  assert.equal(inputLabel("price.SS", "Price of a course"), "Price of a course (SS)");
  assert.equal(inputLabel("cost.F0..F3", "Care"), "Care (F0 to F3)");
  assert.equal(inputLabel("cost.F0..F3.male", "Care"), "Care (F0 to F3, male)");
  assert.equal(inputLabel("dose.1.5", "Dose"), "Dose (1.5)");
  assert.equal(inputLabel("drug_price.SS", "drug_price.SS"), "Drug price (SS)");
});

test("amounts that are close get the digits that tell them apart", () => {
  const costs = [243_121_000_000, 243_124_000_000];
  assert.deepEqual(costs.map(dollars.short), ["$243.12B", "$243.12B"]);
  assert.deepEqual(costs.map(dollars.apart(costs)), ["$243,121,000,000", "$243,124,000,000"]);
  const qalys = [14.629, 14.673];
  assert.deepEqual(qalys.map(Unit.of("QALYs", "$").apart(qalys)), ["14.629", "14.673"]);
});

test("amounts that are far apart, or the same, stay short", () => {
  assert.equal(dollars.apart([2e9, 5e9])(2e9), "$2.00B");
  assert.equal(dollars.apart([2e9, 2e9])(2e9), "$2.00B");
});

test("a change in a share is in points, and an undefined amount is a dash", () => {
  assert.equal(Unit.of("share", "$").ofChanges().change(0.052), "+5.2 pts");
  assert.equal(dollars.change(-7.11e9), "−$7.11B");
  assert.equal(dollars.short(null), "–");
});

test("a year has no separator", () => {
  assert.deepEqual([2030, 25500].map(plain), ["2030", "25,500"]);
});
