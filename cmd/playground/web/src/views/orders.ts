import { make } from "../dom";

/** Stands in for a view of other orders of steps, if only the mode's order is right for the program. */
export const refusal = (why: string): HTMLElement => make("p", { id: "refusal", class: "empty" }, `This view cannot show the program: ${why}. Steps shows what it does.`);
