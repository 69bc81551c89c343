import type { Model, Parameter } from "../../../main/web/api/models";

function parameter(name: string, label: string, unit: string, values: Record<string, string>): Parameter {
  const inputs = Object.entries(values).map(([key, text]) => ({
    name: key ? `${name}.${key}` : name,
    labels: key ? [key] : [],
    text,
    uncertainty: null,
  }));
  const range = { kind: "number" as const, min: 0, max: unit === "share" ? 1 : null, whole: false, choices: [] };
  return {
    name,
    label,
    unit,
    range,
    inputs,
    keys: "" in values ? [] : ["payer"],
    lever: true,
    source: null,
    note: null,
    basis: null,
    uncertainty: null,
  };
}

/** As much of a model as the form's logic reads. */
export const MODEL = {
  parameters: [
    parameter("price", "Drug price", "$", { private: "100", medicaid: "70" }),
    parameter("uptake", "Share treated", "share", { "": "0.5" }),
  ],
} as Model;
