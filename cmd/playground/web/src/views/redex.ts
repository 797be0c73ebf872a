import { announce, button, columnsOf, count, fill, isForPage, make, scroller, styled } from "../dom";
import type { Row, Stretch, Subject } from "../protocol";
import { describeRules, loadProblem, TopicMenu } from "./problems";
import { labelColumns, rowElement } from "./row";
import type { Host, Scene, View } from "./view";

/** The student picks, at each step, the part that is rewritten next. */
export class Redex implements View {
  readonly element;
  private readonly task = make("p");
  private readonly list = make("ol");
  private readonly box = scroller("The term. The arrow keys choose a part, and Enter picks it.", { id: "picking", class: "log", role: "application" }, this.list);
  private readonly verdict = make("p", { id: "verdict" });
  private readonly again = button("Start again", () => this.host.watch(this.restart()));
  private readonly buttons = make("div", {},
    button("← Previous part", () => this.shift(-1)), button("Next part →", () => this.shift(1)), button("Pick", () => this.pick(this.chosen), { class: "primary" }));

  private scene: { subject: Subject; signal: AbortSignal } | undefined;
  private key = "";
  private parts: (Stretch & { element: HTMLElement })[] = [];
  private chosen = -1;
  private isJudging = false;
  private progress = { row: 0, asked: 0, right: 0, missed: false };

  constructor(private readonly host: Host) {
    const menu = new TopicMenu(host, host.catalog.then(({ topics }) => topics), "New problem", (topic) => loadProblem(host, "redex", topic));
    this.element = make("div", { class: "view" }, make("div", { class: "task" }, this.task, menu.element), this.box,
      make("div", { class: "answering" }, this.verdict, this.buttons, this.again));
    addEventListener("keydown", (event) => this.press(event));
    const partUnder = ({ target }: Event) => this.parts.findIndex(({ element }) => target instanceof Element && element === target.closest(".form"));
    this.box.addEventListener("mouseover", (event) => partUnder(event) >= 0 && this.choose(partUnder(event)));
    this.box.addEventListener("click", (event) => partUnder(event) >= 0 && this.pick(partUnder(event)));
  }

  async show({ subject, settings, signal }: Scene): Promise<void> {
    fill(this.task, `Under ${describeRules(settings)}, which part is rewritten next? Click it, or use the arrow keys and Enter.`);
    const key = JSON.stringify(subject);
    if (this.scene && key === this.key && this.list.children.length > this.progress.row) {
      this.scene.signal = signal; // It goes on, at the width that its rows have.
      return;
    }
    const wasBegun = this.progress.asked > 0 && this.scene?.subject.text === subject.text && this.scene.subject.program === subject.program;
    this.key = key;
    this.scene = { subject: { ...subject, width: columnsOf(this.box) - labelColumns }, signal };
    await this.restart();
    if (wasBegun) this.verdict.prepend("The settings changed, so this starts again.");
  }

  /** The arrows work from anywhere, and bring the focus here for Enter. */
  private press(event: KeyboardEvent): void {
    if (!this.element.isConnected || !isForPage(event)) return;
    if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
      this.box.focus();
      this.shift(event.key === "ArrowLeft" ? -1 : 1);
    } else if (event.target === this.box && (event.key === "Enter" || event.key === " ")) {
      this.pick(this.chosen);
    } else {
      return;
    }
    event.preventDefault();
  }

  private async restart(): Promise<void> {
    if (document.activeElement === this.again) this.box.focus();
    this.progress = { row: 0, asked: 0, right: 0, missed: false };
    this.parts = [];
    this.tell("", "");
    fill(this.list);
    await this.ask();
  }

  private async ask(): Promise<Row | undefined> {
    if (!this.scene) return undefined;
    const { row, choices = [], isValue, goesOn } = await this.host.quick.ask("choices", { ...this.scene.subject, from: this.progress.row }, this.scene.signal);
    const { item, term } = rowElement(row);
    this.parts = choices.map((stretch) => ({ ...stretch, element: make("span", { class: "form" }) }));
    this.chosen = -1;
    fill(term, styled(row.term, this.parts));
    this.list.append(item);
    this.box.scrollTop = this.box.scrollHeight;
    this.buttons.hidden = false;
    this.again.hidden = true;
    if (goesOn) {
      this.progress.row++;
      return this.ask();
    }
    if (choices.length === 0) this.finish(isValue ? "This is a value." : "This term is too large to pick from.");
    return row;
  }

  private finish(reason: string): void {
    const { asked, right } = this.progress;
    this.parts = [];
    if (this.buttons.contains(document.activeElement)) this.box.focus();
    this.buttons.hidden = true;
    this.again.hidden = asked === 0;
    this.verdict.append(" ", make("b", {}, `${reason}${asked > 0 ? ` Score: ${right} of ${count(asked, "step")} right at the first try.` : ""}`));
  }

  private choose(index: number): void {
    this.parts[this.chosen]?.element.classList.remove("chosen");
    this.chosen = index;
    this.parts[index]?.element.classList.add("chosen");
  }

  private shift(by: number): void {
    const { length } = this.parts;
    if (length === 0) return;
    this.choose(this.chosen < 0 && by < 0 ? length - 1 : (this.chosen + by + length) % length);
    announce(`Part ${this.chosen + 1} of ${length}: ${this.parts[this.chosen]?.element.textContent ?? ""}`);
  }

  private pick(choice: number): void {
    if (choice < 0) this.shift(1);
    else if (!this.isJudging) this.host.watch(this.judge(choice).finally(() => (this.isJudging = false)));
  }

  private async judge(choice: number): Promise<void> {
    const picked = this.parts[choice], { progress, scene } = this;
    if (!picked || !scene) return;
    this.isJudging = true;
    this.choose(choice);
    const { right, sentence, fails } = await this.host.quick.ask("pick", { ...scene.subject, from: progress.row, choice }, scene.signal);
    this.tell(right ? "right" : "wrong", sentence);
    let next: Row | undefined;
    if (right) {
      for (const { element } of this.parts) element.className = element === picked.element ? "picked" : "";
      this.progress = { row: progress.row + 1, asked: progress.asked + 1, right: progress.right + (progress.missed ? 0 : 1), missed: false };
      if (fails) this.finish("There is no value.");
      else next = await this.ask();
    } else {
      progress.missed = true;
    }
    announce(this.verdict.textContent + (next ? ` Now: ${next.term.text}` : ""));
  }

  private tell(tone: "right" | "wrong" | "", sentence: string): void {
    this.verdict.className = tone && `reply ${tone}`;
    fill(this.verdict, tone && make("b", { class: tone === "right" ? "blue" : "red" }, tone === "right" ? "Right: " : "Not that: "), tone && `${sentence}.`);
  }
}
