import { button, enable, isForPage, make } from "../dom";

/** Where a view stands among its steps. */
interface Standing {
  at: number;
  last: number;
  /** What Next may go to. It is past the last while an ending is still to be shown. */
  furthest: number;
  hide: boolean; // later steps
  text: string;
}

/** The buttons, keys and slider that move through steps, and the box that hides the later ones. */
export class StepBar {
  private standing: Standing = { at: 0, last: 0, furthest: 0, hide: false, text: "" };
  private readonly moves = [
    { keys: ["Home"], label: "Start", target: () => 0 },
    { keys: ["ArrowLeft", "PageUp"], label: "← Back", target: () => Math.max(this.standing.at - 1, 0) },
    { keys: ["ArrowRight", "PageDown"], label: "Next →", target: () => this.standing.at + 1 },
    { keys: ["End"], label: "End", target: () => (this.standing.hide ? this.standing.at : this.standing.last) },
  ].map((move) => ({ ...move, button: button(move.label, () => this.go(move.target()), { "aria-keyshortcuts": move.keys.join(" ") }) }));
  private readonly slider = make("input", { type: "range", min: "0", max: "0", value: "0", "aria-label": "Step" });
  readonly position = make("span", { id: "position" });
  readonly element: HTMLElement;

  readonly hide = make("input", { type: "checkbox" });
  readonly hideLabel = make("label", { class: "check" }, this.hide, "Hide later steps");

  /** The view's own buttons go after the common ones. */
  constructor(private readonly go: (index: number) => void, own: HTMLElement) {
    this.element = make("div", { class: "bar" }, make("div", { class: "moves" }, ...this.moves.map((move) => move.button)), own, this.slider, this.position);
    this.moves[2]?.button.classList.add("primary");
    this.slider.addEventListener("input", () => go(this.slider.valueAsNumber));
    addEventListener("keydown", (event) => this.press(event));
  }

  show(standing: Standing): void {
    const { at, last, furthest, hide, text } = standing;
    this.standing = standing;
    this.position.textContent = text;
    this.slider.max = String(Math.max(last, 0));
    this.slider.value = String(at);
    this.slider.setAttribute("aria-valuetext", text);
    this.slider.style.visibility = hide ? "hidden" : ""; // It tells how far the end is.
    for (const move of this.moves) enable(move.button, move.target() !== at && move.target() >= 0 && move.target() <= furthest);
  }

  /** On a narrow page the steps lie under the editor, and the bar sticks to the foot of the screen. */
  get isSticky(): boolean {
    return getComputedStyle(this.element).position === "sticky";
  }

  /** Has a click on a line go to its step, unless it selects some text. */
  connect(line: HTMLElement, index: number): void {
    line.addEventListener("click", () => {
      if (index !== this.standing.at && getSelection()?.isCollapsed) this.go(index);
    });
  }

  /** Scrolls a narrow page to the view, if a part of it is under the bar. Unasked, it does so only for a link to a later step, before anything has the focus. */
  uncover(part: Element, isAskedFor: boolean): void {
    const view = this.element.parentElement, isLinkedTo = this.standing.at > 0 && document.activeElement === document.body;
    if (!view || !this.isSticky || !(isAskedFor || isLinkedTo)) return;
    if (part.getBoundingClientRect().bottom > this.element.getBoundingClientRect().top) scrollBy(0, view.getBoundingClientRect().bottom - innerHeight);
  }

  private press(event: KeyboardEvent): void {
    const move = this.moves.find(({ keys }) => keys.includes(event.key));
    if (!move || !this.element.isConnected || !isForPage(event)) return;
    event.preventDefault();
    move.button.click();
  }
}

/** Marks the current line of a list, and those after it. It goes line by line, since a CSS rule about later siblings would restyle them all at each step. */
export function markLines(lines: Element[], at: number, hidesLater: boolean): void {
  lines.forEach((line, i) => {
    if (i === at) line.setAttribute("aria-current", "step");
    else line.removeAttribute("aria-current");
    line.classList.toggle("later", i > at);
    line.toggleAttribute("hidden", hidesLater && i > at);
  });
}
