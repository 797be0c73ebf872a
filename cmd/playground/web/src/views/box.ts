import { announce, block, button, capital, codeField, count, fill, make, styled } from "../dom";
import type { BoxReading, Passage, SheetProblem } from "../protocol";

/** How long typing must pause before a box is read, so that a line is not faulted while it is half written. */
const pauseMs = 600;

const placeholders: Partial<Record<string, string>> = {
  reduce: "= the next step\n= the one after it", output: "= all that it prints", modes: "eager: …\nlazy: …", scopes: "static: …\ndynamic: …",
};

export const passage = ({ text, isCode }: Passage): HTMLElement => (isCode ? block({ text }, "example") : make("p", {}, text));

const sentence = (text: string) => capital(text) + (/[.?]$/.test(text) ? "" : ".");

/** One problem of a sheet, and the box for its answer. */
export class Box {
  readonly element;
  readonly field;
  readonly title;
  private readonly subject = make("pre", { class: "subject" });
  private readonly status;
  private readonly isReduction;
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(problem: SheetProblem, id: string, private readonly edited: (text: string) => void, private readonly read: () => void) {
    const { number, kind, words = [], settings = [], definitions = [], draft } = problem;
    this.title = `Problem ${number}`;
    this.isReduction = kind === "reduce";
    this.status = make("div", { id: `${id}-status`, class: "status" });
    this.subject.id = `${id}-subject`;
    this.field = codeField({ id, placeholder: placeholders[kind] ?? "= your answer", "aria-describedby": `${id}-subject ${id}-status` });
    this.field.addEventListener("input", () => this.edit());
    const copy = draft !== undefined && button(this.isReduction ? "Copy the last line" : "Copy the term", () => this.copy(draft));
    this.element = make("section", { class: "problem" },
      make("div", { class: "title" }, make("h4", {}, make("label", { for: id }, this.title)), ...settings.map((words) => make("span", { class: "setting" }, words))),
      ...words.map(passage), ...definitions.map((text) => block({ text }, "example")), this.subject, this.field, make("div", { class: "under" }, this.status, copy));
  }

  layOut({ subject }: SheetProblem): void {
    fill(this.subject, styled(subject));
    this.fit();
  }

  /** Shows a text that was stored, perhaps by another tab. */
  restore(text: string): void {
    if (text === this.field.value) return;
    this.field.value = text;
    this.fit();
    this.read();
  }

  report({ lines, notes = [] }: BoxReading): void {
    const said = notes.map(({ line, message, hint }) => `Line ${line}: ${message}. ${hint ? sentence(hint) : ""}`);
    fill(this.status, ...notes.map(({ row }, i) => make("div", { class: "reply help" }, make("p", {}, said[i]), block(row))),
      notes.length === 0 && this.field.value.trim() !== "" && make("p", { class: "grey" }, this.describe(lines)));
    if (document.activeElement === this.field) announce(said.join(" "));
  }

  private describe(lines: number): string {
    if (lines === 0) return "There is no answer here yet. Put = before it.";
    return `Read as ${this.isReduction ? count(lines, "step") : "an answer"}. It is not marked here.`;
  }

  private edit(): void {
    this.edited(this.field.value);
    this.fit();
    clearTimeout(this.pause);
    this.pause = setTimeout(this.read, pauseMs);
  }

  /** Adds a line to edit: the last step again, or else the problem's own term. */
  private copy(draft: string): void {
    const typed = this.field.value.replace(/[\s=]+$/, ""), steps = [...typed.matchAll(/^\s*(?:\[\w+\]\s*)?=\s*(.*(?:\n[ \t]+(?!where\b)[^\s=].*)*)/gm)];
    const last = this.isReduction ? steps.at(-1)?.[1] : undefined;
    this.field.value = `${typed}${typed && "\n"}= ${last ?? draft}`;
    this.field.focus();
    this.edit();
  }

  /** Grows the box to its text. Its holder keeps its height meanwhile, or the sheet would scroll. */
  private fit(): void {
    if (this.field.value === "" && this.field.style.height === "") return;
    this.element.style.minHeight = `${this.element.offsetHeight}px`;
    this.field.style.height = "";
    this.field.style.height = `${this.field.scrollHeight + 2}px`;
    this.element.style.minHeight = "";
  }
}
