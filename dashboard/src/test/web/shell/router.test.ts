import assert from "node:assert/strict";
import { test } from "node:test";
import { path } from "../../../main/web/shell/router";

test("a name stays one segment of an address", () => {
  assert.equal(path("models", "a/b?c", "inputs"), "/models/a%2Fb%3Fc/inputs");
});
