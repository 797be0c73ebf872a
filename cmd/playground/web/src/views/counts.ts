import { count, number } from "../dom";
import type { Row } from "../protocol";

/** Whether the first rows of a trace leave out steps between them. */
export function hidesSteps(rows: Row[]): boolean {
  return (rows.at(-1)?.last ?? 0) > Math.max(rows.length - 1, 0);
}

/** How many steps a run takes: as they are shown, if the rows are complete, and in all. */
export function stepCount(rows: Row[], complete: boolean, all: number): string {
  if (!hidesSteps(rows)) return count(all, "step");
  return complete ? `${count(rows.length - 1, "step")} (${number(all)} with hidden ones)` : `${count(all, "step")} with hidden ones`;
}
