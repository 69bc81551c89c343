import assert from "node:assert/strict";
import { test } from "node:test";
import { inFormWords } from "../../../main/web/compose/form/wording";
import { MODEL } from "./model";

test("a share is spoken of in percent", () => {
  assert.equal(
    inFormWords("uptake must be a number from 0 to 1, but is 80.", MODEL),
    "“Share treated” must be a number from 0% to 100%, but is 80. Did you mean 80%?",
  );
  assert.equal(
    inFormWords("uptake must be a number from 0 to 1, but is 1.2.", MODEL, "120%"),
    "“Share treated” must be a number from 0% to 100%, but is 120%.",
  );
});

test("an input gets its label, and a word or a mistyped name does not", () => {
  assert.equal(inFormWords("'price.medicaid' is in the grid.", MODEL), "“Drug price, Medicaid” is in the grid.");
  for (const cause of ["The price is too high.", "There is no 'price.medicade'. Did you mean 'price.medicaid'?"])
    assert.equal(inFormWords(cause, MODEL), cause);
});
