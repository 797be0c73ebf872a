import { make } from "../dom";
import type { Outcome, Row } from "../protocol";

/** All that a program of the level smol prints. What the current step has not reached is faint. */
export class Output {
  private values: HTMLElement[] = [];

  /** Returns the element that shows an outcome's output, if there is any to speak of. */
  of({ output, error }: Outcome): HTMLElement | undefined {
    this.values = (output?.values ?? []).map((value) => make("li", {}, make("code", {}, value)));
    if (!output || (error && this.values.length === 0)) return undefined;
    if (this.values.length === 0) return make("b", {}, "Prints nothing");
    // Racket's labels look like the addresses of the picture, but are counted apart from them.
    const hasCycle = output.values?.some((value) => /#0=.*#0#/.test(value));
    return make("div", { id: "prints" }, make("b", {}, "Prints"), make("ol", {}, ...this.values),
      hasCycle && make("small", { class: "grey" }, "(#0# is the value marked #0=)"));
  }

  /** Takes the rows as far as the current one. */
  reach(rows: Row[]): void {
    const printed = rows.filter((row) => row.prints).length;
    this.values.forEach((value, i) => value.classList.toggle("later", i >= printed));
  }
}
