import type { Lens } from "./lens";
import { applies, type View } from "./view";
import { appendix } from "./views/appendix";
import { best } from "./views/best";
import { calibration } from "./views/calibration";
import { financing } from "./views/financing";
import { frontier } from "./views/frontier";
import { incentives } from "./views/incentives";
import { individuals } from "./views/individuals";
import { information } from "./views/information";
import { overview } from "./views/overview";
import { posterior } from "./views/posterior";
import { sensitivity } from "./views/sensitivity";
import { tables } from "./views/tables";
import { uncertainty } from "./views/uncertainty";
import { whatIf } from "./views/what-if";

/** A view that is added here gets its tab, and its place in the report. */
const ANALYSES: View[] = [
  overview,
  financing,
  best,
  incentives,
  individuals,
  frontier,
  uncertainty,
  information,
  sensitivity,
  whatIf,
  posterior,
  calibration,
];

function analysesOf(lens: Lens): View[] {
  return ANALYSES.filter((view) => applies(view, lens));
}

/** Every analysis in one column, then what went into them. */
export const report: View = {
  name: "report",
  label: "Report",
  tables: ["provenance"],
  controls: (lens) => analysesOf(lens).flatMap((view) => view.controls(lens)),
  panels: (lens) => [...analysesOf(lens).map((view) => view.panels(lens)), appendix(lens)],
};

export function viewsOf(lens: Lens): View[] {
  return [...analysesOf(lens), tables, report];
}
