import { linesOf, make, styled, type Wrapper } from "../dom";
import type { Row, Stretch, Styled } from "../protocol";

/** The columns of a row that are not its term's: the label, the sign and the margins. */
export const labelColumns = 11;

/** A where line that the page must wrap hangs under its start, and keeps its short forms whole. */
function whereLines(where: Styled): DocumentFragment {
  const wrap = (pattern: RegExp, className: string): Wrapper[] =>
    [...where.text.matchAll(pattern)].map(({ index, 0: found }) => ({ from: index, to: index + found.length, element: make("span", { class: className }) }));
  return styled(where, [...wrap(/[^\n]+\n?/g, "hanging"), ...wrap(/\{(?:[^{}\n]|\{[^{}\n]{0,12}\}){0,12}\}|\bin E\d+/g, "unbroken")]);
}

/** Returns the marks that tint stretches of a term, line by line. */
export function tints({ text }: Styled, className: string, all: Stretch[] = []): Wrapper[] {
  return all.flatMap((stretch) => linesOf(text, stretch)).map((stretch) => ({ ...stretch, element: make("mark", { class: className }) }));
}

/** Returns a line of a trace, and the element that holds its term. */
export function rowElement(row: Row): { item: HTMLLIElement; term: HTMLElement } {
  const term = make("code", { class: "term" }, styled(row.term));
  const label = make("code", { class: "label" }, row.rule && make("span", { class: row.hue ?? "" }, `[${row.rule}]`), row.rule && make("span", {}, "="));
  const item = make("li", { class: "row" }, label, term, row.where && make("code", { class: "where" }, whereLines(row.where)));
  item.classList.toggle("starts", row.starts === true);
  if (row.reason) item.prepend(make("p", { class: "reason" }, row.reason));
  if (row.prints) item.append(make("p", { class: "prints" }, "prints ", make("code", {}, row.prints)));
  return { item, term };
}
