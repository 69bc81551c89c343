import lit from "eslint-plugin-lit";
import typescript from "typescript-eslint";

const staysText = "Names typed by users must stay text.";
const unsafe = { group: ["lit/directives/unsafe-*"], message: staysText };

/** A folder may import only from those before it, so there can be no cycle between them. */
const FOLDERS = [
  "text",
  "api",
  "shell",
  "charts",
  "editor",
  "models",
  "compose",
  "studies",
  "admin",
  "results",
  "report",
];

const order = FOLDERS.slice(0, -1).map((folder, index) => {
  const later = {
    regex: `^(\\.\\./)+(${FOLDERS.slice(index + 1).join("|")})/`,
    message: `The folders' order is ${FOLDERS.join(", ")}. Each imports only from those before it.`,
  };
  return {
    files: [`src/main/web/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [unsafe, later] }] },
  };
});

export default typescript.config(
  typescript.configs.strictTypeChecked,
  lit.configs["flat/recommended"],
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/no-floating-promises": [
        "error",
        { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: ["test", "describe", "it"] }] },
      ],
      "no-restricted-imports": ["error", { patterns: [unsafe] }],
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message: staysText })),
      ],
    },
  },
  order,
);
