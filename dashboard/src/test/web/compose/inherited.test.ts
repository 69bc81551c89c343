import assert from "node:assert/strict";
import { test } from "node:test";
import { Draft } from "../../../main/web/compose/draft/draft";
import { Place } from "../../../main/web/compose/draft/place";
import { inherited } from "../../../main/web/compose/form/inherited";
import { MODEL } from "./model";

function shown(file: string, name: string, tableValues?: Record<string, string>): string {
  return inherited(Draft.read(`model: m\n${file}`), { model: MODEL, tableValues }, Place.of("scenarios", "A"), name);
}

test("an empty control shows the scenario's broader value, then the shared one, then the model's", () => {
  assert.equal(shown("set: {price.private: 2}\nscenarios: {A: {price: 1, price.private: 9}}", "price.private"), "1");
  assert.equal(shown("set: {price: 3, price.private: 2}", "price.private"), "2");
  assert.equal(shown("set: {price: {private: 2}}", "price.medicaid"), "70");
  assert.equal(shown("", "uptake"), "50%");
});

test("entries that differ are not shown as one value", () => {
  assert.equal(shown("", "price"), "varies");
  assert.equal(shown("set: {price: 3, price.private: 2}", "price"), "varies");
});

test("a table's values are shown, and the model's never pass for them", () => {
  assert.equal(shown("set: fitted.csv", "uptake"), "as in fitted.csv");
  assert.equal(shown("set: fitted.csv", "uptake", { uptake: "0.25" }), "25%");
  assert.equal(shown("set: fitted.csv", "price.private", { uptake: "0.25" }), "100");
});
