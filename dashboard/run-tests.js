// Runs src/test/web/**/*.test.ts under Node's test runner, bundled as the pages are. `npm test -- draft` picks by path.
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const [sources, bundled] = ["src/test/web", "target/unit-tests"];
const wanted = process.argv[2] ?? "";
const tests = readdirSync(sources, { recursive: true }).filter(
  (file) => file.endsWith(".test.ts") && file.includes(wanted),
);
if (!tests.length) throw new Error(`No test's path contains "${wanted}".`);

await build({
  entryPoints: tests.map((file) => join(sources, file)),
  outbase: sources,
  outdir: bundled,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: "inline",
});
const files = tests.map((file) => join(bundled, file.replace(/ts$/, "js")));
const node = spawnSync(process.execPath, ["--enable-source-maps", "--test", "--test-reporter=spec", ...files], {
  stdio: "inherit",
});
process.exit(node.status ?? 1);
