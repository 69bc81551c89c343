import { type GridAxis, gridCell } from "../api/results";
import type { Column } from "../shell/widgets";
import { brief } from "../text/words";
import { axisLabel, isNumeric } from "./axes";

/** A column for each of these grid parameters and levers. A baseline that no lever moves has empty cells. */
export function axisColumns(axes: GridAxis[]): Column<object>[] {
  return axes.map((axis) => ({ head: axisLabel(axis), number: isNumeric(axis), cell: (row) => axisText(row, axis) }));
}

export function axisText(row: object, axis: GridAxis): string {
  const cell = gridCell(row, axis);
  return cell === "null" ? "–" : brief(cell);
}

/** "Treat from (private): F0; Price: 0.5". */
export function pointInWords(row: object, axes: GridAxis[]): string {
  return axes.map((axis) => `${axisLabel(axis)}: ${axisText(row, axis)}`).join("; ");
}
