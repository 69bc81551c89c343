import lit from "eslint-plugin-lit";
import typescript from "typescript-eslint";

const staysText = "Names typed by users must stay text.";

export default typescript.config(typescript.configs.strictTypeChecked, lit.configs["flat/recommended"], {
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    "@typescript-eslint/no-floating-promises": [
      "error",
      { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: ["test", "describe", "it"] }] },
    ],
    "no-restricted-imports": ["error", { patterns: [{ group: ["lit/directives/unsafe-*"], message: staysText }] }],
    "no-restricted-properties": [
      "error",
      ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message: staysText })),
    ],
  },
});
