import assert from "node:assert/strict";
import { test } from "node:test";
import type { Rule } from "../../../main/web/api/results";
import { stopsOf } from "../../../main/web/results/deal";
import { outcomesOf } from "../../../main/web/results/views/incentives";
import { staysOf } from "../../../main/web/results/views/individuals";
import { axis, lensOn, STUDY } from "./study";

const MATCH: Rule = { from: "medicaid", to: "federal", kind: "share", amount: 0.905, of: [], scenarios: [], years: [] };

function financed(address: string, rule = MATCH) {
  return lensOn({ report: { ...STUDY.report, financing: [rule] } }, address);
}

test("a rule that has been moved is asked for and stated, except where a search was made without it", () => {
  const lens = financed("financing.1=0.5");
  assert.equal(lens.query()["financing.1"], "0.5");
  assert.equal(lens.holding(), "Medicaid to Federal: share 50%.");
  assert.equal(lens.asSearched["financing.1"], undefined);
  assert.equal(financed("").holding(), "");
});

test("a rule's slider can always come back to the study's amount", () => {
  const [shares = [], fees = []] = [MATCH, { ...MATCH, kind: "fee", amount: 2.05e9 } as const].flatMap((rule) =>
    financed("", rule).terms.map(stopsOf),
  );
  assert.deepEqual([shares[0], shares.includes(0.905), shares.includes(0.07), shares.at(-1)], [0, true, true, 1]);
  assert.deepEqual([fees[1], fees.includes(2.05e9), fees.at(-1)], [1e8, true, 6e9]);
});

test("a payer group is a perspective, but is not stacked with its members", () => {
  const lens = lensOn({ payer_groups: [{ name: "public", payers: ["medicare"] }] }, "perspective=public");
  assert.equal(lens.perspective.value, "public");
  assert.deepEqual(lens.payersOrAll, ["private", "medicare"]);
});

test("payoffs are gathered by point, the best for society first", () => {
  const row = (cover: string, payer: string, value_lost: number) => ({
    ...{ payoff: 0, regret: 0, equilibrium: false, social_best: !value_lost, net_social_value: 0 },
    ...{ cover, payer, value_lost },
  });
  const rows = [row("F3", "private", 9), row("F3", "medicare", 9), row("F0", "private", 0), row("F0", "medicare", 0)];
  assert.deepEqual(
    outcomesOf(rows, [axis("cover", "Cover", ["F3", "F0"])]).map(({ payers }) => payers),
    [rows.slice(2), rows.slice(0, 2)],
  );
});

test("a state lasts until the next move, and the last until the end", () => {
  const moves = [
    { time: 0, state: "well" },
    { time: 2.5, state: "ill" },
  ].map((move) => ({ ...move, scenario: "Now", person: 1 }));
  assert.deepEqual(staysOf(moves, 30), [
    { state: "well", from: 0, to: 2.5 },
    { state: "ill", from: 2.5, to: 30 },
  ]);
});
