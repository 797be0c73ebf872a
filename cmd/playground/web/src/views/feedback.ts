import { make, styled, type Wrapper } from "../dom";
import type { Styled } from "../protocol";

/** Shows what the engine has to say: its sentences as paragraphs, and the lines between them as code. */
export function feedback(said: Styled, className = ""): HTMLElement {
  const text = said.text.trimEnd(), blocks: Wrapper[] = [];
  let at = 0;
  const codeUpTo = (to: number) => {
    if (at < to) blocks.push({ from: at, to, element: make("pre") });
  };
  for (const { from, to } of said.prose ?? []) {
    if (from >= text.length) break;
    codeUpTo(from);
    at = Math.min(to + 1, text.length); // with its line end
    blocks.push({ from, to: at, element: make("p") });
  }
  // A highlighted blank at the very end shows where something is missing.
  const end = Math.max(text.length, said.runs?.at(-1)?.to ?? 0);
  codeUpTo(end);
  return make("div", { class: `feedback ${className}` }, styled({ ...said, text: said.text.slice(0, end) }, blocks));
}
