import type { GridAxis } from "../api/results";
import type { Lens } from "./lens";

/** What the bar above the results can offer. */
export type Control =
  "scenario" | "horizon" | "discount" | "qaly_value" | "interval" | "perspective" | "financing" | "grid";

/** One tab of a study's page, and one part of its report. `views.ts` lists them. */
export interface View {
  /** The last part of its address. */
  name: string;
  label: string;
  /** It is shown for a study that has any of these tables. */
  tables: string[];
  /** What else the study must have. */
  needs?: (lens: Lens) => boolean;
  /** Only those that change what it shows. */
  controls: (lens: Lens) => Control[];
  /** The axes that it shows whole, and that the bar therefore leaves out. */
  ranges?: (lens: Lens) => GridAxis[];
  panels: (lens: Lens) => unknown;
}

export function applies(view: View, lens: Lens): boolean {
  return view.tables.some((table) => lens.has(table)) && (view.needs?.(lens) ?? true);
}
