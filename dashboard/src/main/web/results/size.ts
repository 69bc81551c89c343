import type { Description } from "../api/results";
import { counted } from "../text/words";

/** "25 grid points", "1,000 draws", "50,000 runs". */
export function sizeOf({ points, draws, runs }: Description): string[] {
  const parts = [points > 1 ? counted(points, "grid point") : "", draws ? counted(draws, "draw") : ""];
  return [...parts.filter(Boolean), counted(runs, "run")];
}
