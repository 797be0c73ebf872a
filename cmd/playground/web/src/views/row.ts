import { make, styled } from "../dom";
import type { Row } from "../protocol";

/** The columns of a row that are not its term's: the label, the sign and the margins. */
export const labelColumns = 11;

/** Returns a line of a trace, and the element that holds its term. */
export function rowElement(row: Row): { item: HTMLLIElement; term: HTMLElement } {
  const term = make("code", { class: "term" }, styled(row.term));
  const label = make("code", { class: "label" }, row.rule && make("span", { class: row.hue ?? "" }, `[${row.rule}]`), row.rule && make("span", {}, "="));
  const item = make("li", { class: "row" }, label, term, row.where && make("code", { class: "where" }, styled(row.where)));
  return { item, term };
}
