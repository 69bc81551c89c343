import { Allowed } from "../../editor/schema";
import { titled } from "../../text/words";
import { mapping } from "../draft/value";
import { alone, plain } from "../form/groups";
import { CALIBRATE } from "./calibration";
import { BEST, BUDGET_RISK, INCENTIVES } from "./decisions";
import { GRID, LEVERS } from "./grid";
import { INFORMATION } from "./information";
import { INDIVIDUALS } from "./individuals";
import { OUTCOME } from "./outcome";
import { KEEP, REPORT } from "./report";
import { SCENARIOS, SET } from "./scenarios";
import type { Section } from "./section";
import { THRESHOLD, TORNADO } from "./sensitivity";
import { UNCERTAINTY } from "./uncertainty";
import { WHAT_IF } from "./what-if";

const DECLARED = [
  SET,
  SCENARIOS,
  GRID,
  REPORT,
  LEVERS,
  WHAT_IF,
  UNCERTAINTY,
  INDIVIDUALS,
  OUTCOME,
  TORNADO,
  THRESHOLD,
  CALIBRATE,
  INFORMATION,
  BEST,
  INCENTIVES,
  BUDGET_RISK,
];
/** Keys whose controls stand in no section of their own. */
const ELSEWHERE = ["name", "description", "model", "baseline", "per_person"];

/** The form's cards in order. A key of the schema that has none declared gets a plain one. */
export const SECTIONS: Section[] = [...DECLARED, ...undeclared(), KEEP];

function undeclared(): Section[] {
  const study = Allowed.at("study", []);
  return study.keys
    .filter((key) => !ELSEWHERE.includes(key) && ![...DECLARED, KEEP].some((section) => section.key === key))
    .map((key) => {
      const allowed = study.under(key);
      const start = allowed.takes("object") ? mapping() : undefined;
      return {
        key,
        title: titled(key),
        note: allowed.description,
        start,
        body: alone(plain(key, start ? "" : titled(key), allowed)),
      };
    });
}
