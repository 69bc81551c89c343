import assert from "node:assert/strict";
import { test } from "node:test";
import type { Files } from "../../../main/web/api/files";
import { changes } from "../../../main/web/models/views/changes";

function version(text: string, tables: Record<string, string> = {}): Files {
  return {
    text,
    tables: new Map(Object.entries(tables).map(([name, content]) => [name, new TextEncoder().encode(content)])),
  };
}

test("a change is shown at its line, with two lines around it", () => {
  const [file] = changes(version("a\nb\nc\nd\ne\n"), version("a\nb\nc\nD\nx\ne\n"));
  assert.deepEqual(
    file?.stretches.flat().map(({ kind, number, text }) => `${number} ${kind} ${text}`),
    ["2 same b", "3 same c", "4 removed d", "4 added D", "5 added x", "6 same e"],
  );
});

test("tables count too, and those that are the same do not", () => {
  const found = changes(
    version("a", { "same.csv": "1", "old.csv": "1", "book.xlsx": "1" }),
    version("a", { "same.csv": "1", "new.csv": "1", "book.xlsx": "2" }),
  );
  assert.deepEqual(
    found.map(({ name, fate, stretches }) => [name, fate, stretches.length]),
    [
      ["book.xlsx", "Changed", 0],
      ["new.csv", "Added", 0],
      ["old.csv", "Removed", 0],
    ],
  );
});
