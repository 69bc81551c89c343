import assert from "node:assert/strict";
import { test } from "node:test";
import { suggestions } from "../../../main/web/editor/completion";
import { modelNames } from "../../../main/web/models/editing/names";

/** What is offered in a model file at the bar. */
function offered(marked: string): string[] {
  const text = marked.replace("|", "");
  return suggestions("model", text, marked.indexOf("|"), (position) => modelNames(text, position)).options.map(
    ({ apply }) => apply,
  );
}

test("keys come from the schema, less those that are there", () => {
  const top = offered("cycle: 1 year\ndu|\nstates: {}");
  assert.ok(top.includes("duration: ") && !top.includes("cycle: "));
  assert.ok(offered("states:\n  dead: {abs|}").includes("absorbing: "));
  assert.ok(offered("steps:\n  year:\n    - from: a\n      pro|").includes("probability: "));
});

test("values come from the schema, quoted where they must be", () => {
  assert.deepEqual(offered("measures:\n  m: {kind: |}"), ["cost", "health", "count", "stock"]);
  assert.deepEqual(offered("states:\n  dead:\n    absorbing: t|"), ["true", "false"]);
  assert.ok(offered("parameters:\n  p: {uncertainty: be|}").includes('"beta(sd: 0.05)"'));
});

test("the file's own states and parameters are offered where they fit", () => {
  const file = "states: {well: {}, dead: {}}\nparameters: {risk: 0.1}\nsteps:\n  year:\n    - ";
  assert.deepEqual(offered(`${file}{from: w|}`), ["well", "dead"]);
  assert.deepEqual(offered(`${file}{probability: 2 * r|}`), ["risk"]);
  assert.deepEqual(offered(`${file}{label: r|}`), []);
  assert.deepEqual(offered(`${file}{to: dead} # r|`), []);
});
