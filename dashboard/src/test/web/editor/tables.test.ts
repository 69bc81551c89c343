import assert from "node:assert/strict";
import { test } from "node:test";
import type { Tables } from "../../../main/web/api/files";
import { opened } from "../../../main/web/editor/chosen";
import { adding, attached, decoded } from "../../../main/web/editor/tables";

const files = (texts: Record<string, string>): Tables =>
  new Map(Object.entries(texts).map(([name, text]) => [name, new TextEncoder().encode(text)]));
const texts = (tables: Tables = new Map()): Record<string, string> =>
  Object.fromEntries([...tables].map(([name, bytes]) => [name, decoded(bytes)]));
const sent = (text: string, held: Record<string, string>): Record<string, string> =>
  texts(attached({ text, tables: files(held) }).tables);

test("a chosen table is sent under the path by which the file names it", () => {
  assert.deepEqual(
    sent("scenarios: tables/options.csv\nset: in/all.xlsx#Fitted", { "options.csv": "o", "all.xlsx": "x" }),
    { "tables/options.csv": "o", "in/all.xlsx": "x" },
  );
});

test("a table never stands in for a namesake in another folder", () => {
  assert.deepEqual(sent("set: a/x.csv\nscenarios: b/x.csv", { "x.csv": "?" }), { "x.csv": "?" });
  assert.deepEqual(sent("set: a/x.csv", { "b/x.csv": "b" }), { "b/x.csv": "b" });
});

test("the tables of an extended model are named from the main file", () => {
  const base = "parameters: {risk: {table: risk.csv}}";
  assert.deepEqual(sent("extends: ../base/base.yaml", { "base.yaml": base, "risk.csv": "r" }), {
    "../base/base.yaml": base,
    "../base/risk.csv": "r",
  });
});

test("a dropped folder is found at the end of a longer path", () => {
  assert.deepEqual(sent("set: ../in/x.csv", { "in/x.csv": "x" }), { "../in/x.csv": "x" });
  assert.deepEqual(sent("set: ../main/x.csv", { "in/x.csv": "x" }), { "in/x.csv": "x" });
});

test("a revised table replaces the old one, whatever its folder", () => {
  assert.deepEqual(texts(adding(files({ "tables/options.csv": "old" }), files({ "options.csv": "new" }))), {
    "tables/options.csv": "new",
  });
});

test("the model is found in a dropped folder, and an unclear choice is refused", () => {
  const folder = {
    "m/model.yaml": "states: {}",
    "m/variant.yaml": "extends: other",
    "m/published.yaml": "- source: x",
    "m/t/a.csv": "a",
  };
  const found = opened("model", files(folder));
  assert.deepEqual([found?.text, texts(found?.tables)], ["states: {}", { "t/a.csv": "a" }]);
  assert.equal(
    opened("model", files({ "model.yaml": "states: {}", "mine.yaml": "extends: model.yaml" }))?.text,
    "extends: model.yaml",
  );
  assert.throws(() => opened("study", files({ "a.yaml": "model: m", "b.yaml": "model: m" })), /a.yaml, b.yaml/);
});
