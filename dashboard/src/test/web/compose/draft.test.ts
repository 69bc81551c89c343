import assert from "node:assert/strict";
import { test } from "node:test";
import { Draft } from "../../../main/web/compose/draft/draft";
import { Place } from "../../../main/web/compose/draft/place";
import { mapping } from "../../../main/web/compose/draft/value";

const study = (text: string): Draft => Draft.read(`model: m\n${text}\n`);
const scenario = (name: string): Place => Place.of("scenarios", name).kept();

test("a list that the server refuses is still refused after an edit elsewhere", () => {
  const draft = study("grid: {drug_price: [10,000, 25,500]}").with(Place.of("name"), "Prices");
  assert.match(draft.text, /\[10,000, 25,500\]/);
  assert.equal(draft.listText(Place.of("grid", "drug_price")), "10,000, 25,500");
});

test("a list box is read as it was typed", () => {
  const axis = Place.of("grid", "x").kept();
  const typed = (text: string): Draft => study("").withList(axis, text);
  assert.deepEqual(typed("100,200,300").list(axis), ["100", "200", "300"]);
  assert.deepEqual(typed("0,75; 1,25").list(axis), ["0,75", "1,25"]);
  assert.equal(typed("0,75; 1,25").listText(axis), "0,75; 1,25");
  assert.match(typed("10,000, 25,500").text, /\[10,000, 25,500\]/);
  assert.match(typed(" ").text, /x: \[\]/);
});

test("an emptied field takes its section with it, but not its scenario", () => {
  const draft = study("set: {a: 1}\nscenarios:\n  A: {b: {c: 2}}");
  assert.equal(
    draft.with(Place.of("set", "a"), "").withInput(scenario("A"), "b.c", "").text,
    "model: m\nscenarios:\n  A: {}\n",
  );
});

test("clearing what is not there leaves a table alone", () => {
  assert.equal(study("set: fitted.csv").with(Place.of("set", "a"), "").text, "model: m\nset: fitted.csv\n");
});

test("a nested input is edited where it stands, and outlasts a value for all its entries", () => {
  const set = Place.of("set");
  const draft = study("set: {treat_from: {private: F2}}");
  assert.match(draft.withInput(set, "treat_from.private", "F0").text, /{treat_from: {private: F0}}/);
  assert.deepEqual(
    draft.withInput(set, "treat_from", "F1").get(set),
    mapping({ treat_from: "F1", "treat_from.private": "F2" }),
  );
});

test("what is switched off and on again comes back whole", () => {
  const draws = Place.of("uncertainty");
  const draft = study('uncertainty:\n  draws: 5000 # enough\n  seed: 7\n  distributions: {a: "beta(sd: 0.1)"}');
  const off = draft.switching(draws, "on", "off");
  assert.equal(off.text, "model: m\n");
  assert.equal(
    Draft.read(off.text, off.memory).switching(draws, "off", "on", mapping({ draws: "200" })).text,
    draft.text,
  );
});

test("each form of a value keeps what was typed for it", () => {
  const axis = Place.of("grid", "x").kept();
  const range = study("grid: {x: {from: 1, to: 9, steps: 3}}");
  const list = range.switching(axis, "range", "list", ["1"]).withList(axis, "4, 5");
  const back = list.switching(axis, "list", "range", mapping());
  assert.equal(back.text, range.text);
  assert.deepEqual(back.switching(axis, "range", "list", ["1"]).list(axis), ["4", "5"]);
});

test("a renamed scenario is renamed wherever it is referred to, and nowhere else", () => {
  const text = (name: string): string =>
    `baseline: ${name}\nset: {scenario: A}\nscenarios: {${name}: {}, B: {}}\noutcome: {against: ${name}, payer: A}\nreport: {financing: [{scenarios: [B, ${name}]}]}`;
  assert.equal(study(text("A")).renaming(scenario("A"), "Today").text, study(text("Today")).text);
});

test("a name that is taken waits until the other scenario gives it up", () => {
  const clash = study("baseline: A\nscenarios: {A: {x: 1}, B: {x: 2}}").renaming(scenario("B"), "A");
  assert.equal(clash.wanted(scenario("B")), "A");
  const freed = clash.renaming(scenario("A"), "C");
  assert.equal(freed.text, study("baseline: C\nscenarios: {C: {x: 1}, A: {x: 2}}").text);
  assert.deepEqual(freed.memory.wanted, []);
  assert.equal(clash.renaming(scenario("A"), "B").text, study("baseline: B\nscenarios: {B: {x: 1}, A: {x: 2}}").text);
  assert.deepEqual(clash.without(Place.of("scenarios", "B")).memory.wanted, []);
});

test("a new section goes to its usual place", () => {
  assert.deepEqual(study("report: {discount: 3%}").with(Place.of("set", "a"), "1").keys(Place.TOP), [
    "model",
    "set",
    "report",
  ]);
});
