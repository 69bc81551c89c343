import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { savedRows, type SavedTable, unpack } from "../../../main/web/report/saved-tables";

const HELD = { "grid.price": ["10.0"], horizon: ["20"] };
const TABLES: SavedTable[] = [
  {
    name: "totals",
    query: HELD,
    rows: [
      { scenario: "A", value: 1 },
      { scenario: "B", value: 2 },
    ],
  },
  { name: "totals", query: { ...HELD, "grid.price": ["10.0", "20.0"] }, rows: [{ scenario: "B", value: 3 }] },
  { name: "frontier", query: { ...HELD, payer: ["all"] }, rows: [{ strategy: "A" }] },
  { name: "threshold", query: {}, refusal: "It was searched at another rate." },
];

test("a filter keeps the rows that the server would", () => {
  assert.deepEqual(savedRows(TABLES, "totals", { "grid.price": 10, scenario: "B", payer: undefined }), [
    { scenario: "B", value: 2 },
  ]);
});

test("a query that leaves an axis free is not given the rows of one point", () => {
  assert.deepEqual(savedRows(TABLES, "totals", { horizon: 20 }), [{ scenario: "B", value: 3 }]);
});

test("another horizon, rate, point or perspective is refused, and not answered with the saved one", () => {
  for (const other of [
    { horizon: 10 },
    { discount: "5%" },
    { "grid.price": 20 },
    { payer: "medicare" },
    { scenario: "A" },
  ]) {
    assert.throws(() => savedRows(TABLES, "frontier", { "grid.price": 10, ...other }), /no table “frontier”/);
  }
});

test("a table that the study refused says why", () => {
  assert.throws(() => savedRows(TABLES, "threshold", {}), /another rate/);
});

test("the file's contents unpack with their accents", async () => {
  const saved = { settings: { scenario: "Réforme </script>" } };
  assert.deepEqual(await unpack(gzipSync(JSON.stringify(saved)).toString("base64")), saved);
});
