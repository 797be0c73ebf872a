import { announce, block, button, columnsOf, count, enable, fill, make, number, reveal, scroller, styled, type Wrapper } from "../dom";
import type { Detail, Outcome, Remark, Row } from "../protocol";
import { markLines, StepBar } from "./bar";
import { hidesSteps, stepCount } from "./counts";
import { Names } from "./names";
import { Output } from "./output";
import { PicturePane } from "./picture/pane";
import { labelColumns, rowElement, tints } from "./row";
import type { Host, Scene, View } from "./view";

const firstBatch = 30, laterBatch = 100;
/** How much of a trace is loaded unasked, and again at each request for more. */
const helping = { rows: 1000, characters: 1_000_000 };
/** How far a link's step is followed. */
const helpingsForLink = 10;

interface Line extends ReturnType<typeof rowElement> {
  row: Row;
  detail?: Promise<Detail>;
}

/** The trace, with one of its rows current. */
export class Steps implements View {
  private readonly leaps = make("div", { class: "moves leaps whole", hidden: "" },
    button("Step over", () => this.host.watch(this.leap("over")), { title: "Go on until the underlined part is a value" }),
    button("Next call", () => this.host.watch(this.leap("call")), { title: "Go on until a function is about to be called" }));
  private readonly bar = new StepBar((index) => this.move(index), this.leaps);
  private readonly total = make("span", { class: "grey" });
  private readonly card = make("div", { id: "card" });
  private readonly list = make("div", { id: "rows" });
  private readonly more = make("p", { id: "more" });
  private readonly box = scroller("The steps", { id: "trace" }, this.list, this.more);
  private readonly ending = make("div", { id: "outcome", "aria-live": "polite" });
  private readonly output = new Output();
  private readonly picture = new PicturePane();
  private readonly names = new Names(this.box, (name) => this.picture.find(name));

  private readonly foot = make("div", { class: "foot" }, this.ending, this.bar.hideLabel);

  readonly element = make("div", { id: "steps", class: "view" }, this.bar.element, this.card, make("div", { id: "stage" }, this.box, this.picture.element), this.foot);

  private scene: Scene | undefined;
  private lines: Line[] = [];
  private at = 0;
  private wanted: number | undefined; // a step that has not been loaded yet
  private complete = false;
  private isPastEnd = false;
  private failure: Remark | undefined; // that the editor shows
  private outcome: Outcome | undefined;
  private painted: Line[] = []; // those that show the current step

  constructor(private readonly host: Host) {
    this.bar.hide.addEventListener("change", () => {
      this.showPosition();
      host.change({ hide: this.bar.hide.checked });
    });
    new ResizeObserver(() => this.revealCurrent()).observe(this.box);
    this.showPosition();
  }

  async show(given: Scene): Promise<void> {
    await this.picture.prepare(this.host.quick, given);
    const scene = { ...given, subject: { ...given.subject, width: columnsOf(this.box) - labelColumns } };
    const first = await this.host.quick.ask("rows", { ...scene.subject, from: 0, count: firstBatch }, scene.signal);
    this.scene = scene;
    this.lines = this.painted = [];
    this.outcome = this.failure = undefined;
    this.bar.hide.checked = scene.hide;
    this.wanted = scene.step;
    this.at = 0;
    fill(this.list);
    fill(this.more);
    fill(this.ending, make("span", { class: "grey", "aria-hidden": "true" }, "Running…"));
    this.append(first.rows ?? [], first.more);
    scene.shown();
    await Promise.all([this.load(helping.rows + 1), this.conclude(scene)]);
  }

  private async load(rows: number): Promise<void> {
    const { scene } = this;
    if (!scene) return;
    fill(this.more);
    const helpings = () => (this.wanted === undefined ? 1 : helpingsForLink), limit = () => rows + (helpings() - 1) * helping.rows;
    try {
      for (let size = 0; !this.complete && this.lines.length < limit() && size < helpings() * helping.characters; ) {
        const from = this.lines.length;
        const batch = await this.host.quick.ask("rows", { ...scene.subject, from, count: Math.min(laterBatch, limit() - from) }, scene.signal);
        size += (batch.rows ?? []).reduce((sum, row) => sum + row.term.text.length, 0);
        this.append(batch.rows ?? [], batch.more);
      }
    } finally {
      if (!scene.signal.aborted && !this.complete) this.offerMore();
    }
  }

  private offerMore(): void {
    if (this.wanted !== undefined) this.select(this.lines.length - 1, false);
    this.wanted = undefined;
    fill(this.more, `The first ${count(this.lines.length - 1, "step")} are shown. `, button("Show more", () => {
      this.box.focus({ preventScroll: true });
      this.host.watch(this.load(this.lines.length + helping.rows));
    }));
  }

  private append(rows: Row[], more: boolean): void {
    const isFirst = this.lines.length === 0;
    const batch = rows.map((row, i) => this.newLine(row, this.lines.length + i));
    // Each batch has a list of its own, so that a step lays out only those rows again.
    this.list.append(make("ol", {}, ...batch.map(({ item }) => item)));
    this.lines = this.lines.concat(batch);
    this.complete = !more;
    this.leaps.hidden = !this.lines.some(({ row }) => row.rule === "call");
    const { wanted } = this;
    if (wanted !== undefined && (this.complete || (this.lines.at(-1)?.row.last ?? 0) >= wanted)) {
      this.wanted = undefined;
      this.select(this.lines.findLastIndex(({ row }) => row.first <= wanted), false);
    } else if (isFirst) {
      this.select(0, false);
    }
    this.showPosition();
  }

  private newLine(row: Row, index: number): Line {
    const line = { row, ...rowElement(row) };
    this.bar.connect(line.item, index);
    line.item.addEventListener("mousemove", () => this.host.watch(this.awaken(line, index)), { once: true });
    return line;
  }

  /** Makes the names of a row answer to the pointer. */
  private async awaken(line: Line, index: number): Promise<void> {
    if (line.detail) return;
    const detail = await this.detail(line, index);
    if (!this.painted.includes(line)) this.paint(line, detail, [], false);
  }

  private detail(line: Line, index: number): Promise<Detail> {
    if (!this.scene) return Promise.resolve({});
    return (line.detail ??= this.host.quick.ask("detail", { ...this.scene.subject, from: index }, this.scene.signal).catch((error: unknown) => {
      delete line.detail;
      throw error;
    }));
  }

  private paint(line: Line, detail: Detail, marks: Wrapper[], isCurrent: boolean): void {
    if (line.term.contains(document.activeElement)) this.box.focus({ preventScroll: true });
    fill(line.term, styled(line.row.term, [...marks, ...this.names.wrappers(line.term, detail, isCurrent)]));
  }

  private async conclude(scene: Scene): Promise<void> {
    const outcome = await this.host.patient.ask("outcome", scene.subject, scene.signal).catch((error: unknown) => {
      if (!scene.signal.aborted) fill(this.ending, make("span", { class: "grey" }, "The run did not reach its end."));
      throw error;
    });
    this.outcome = outcome;
    const { error, value } = outcome;
    const output = this.output.of(outcome);
    if (error) {
      fill(this.ending, output, make("div", {}, make("b", { class: "red" }, outcome.endless ? "No result " : "Error "), error.message,
        error.hint && make("p", { class: "grey" }, `Hint: ${error.hint}`)));
    } else if (output) {
      fill(this.ending, output, this.total);
    } else if (value) {
      fill(this.ending, make("b", {}, "Result"), block(value), this.total);
    }
    // Only a long text scrolls, and only then must it take the focus.
    if (this.ending.scrollHeight > this.ending.clientHeight) this.ending.tabIndex = 0;
    else this.ending.removeAttribute("tabindex");
    this.showPosition();
  }

  private async leap(name: "over" | "call"): Promise<void> {
    const { scene, at } = this;
    if (!scene) return;
    const to = await this.host.quick.ask("leap", { ...scene.subject, name, from: at, count: this.lines.length }, scene.signal);
    if (this.at === at) this.move(to);
  }

  private get isAtEnd(): boolean {
    return this.complete && this.at === this.lines.length - 1;
  }

  /** An error is no row, so it stays hidden until Next has been pressed on the last one. */
  private get isHiding(): boolean {
    return this.bar.hide.checked && !(this.isAtEnd && (this.isPastEnd || this.outcome?.value));
  }

  private move(index: number): void {
    if (index > this.at && this.isAtEnd && this.isHiding) {
      this.select(this.at, true, true);
    } else if (this.lines[index]) {
      this.wanted = undefined;
      this.select(index, true);
      this.host.record({ step: this.step });
    }
  }

  /** The current step as a link counts it: with the hidden ones, so that it holds whatever is folded. */
  private get step(): number {
    return this.at === 0 && this.lines.length > 1 ? 0 : (this.lines[this.at]?.row.last ?? 0);
  }

  private select(index: number, aloud: boolean, isPastEnd = false): void {
    const line = this.lines[index];
    if (!line) return;
    // A name keeps the focus only while its row is current.
    if (this.list.contains(document.activeElement)) this.box.focus({ preventScroll: true });
    this.at = index;
    this.isPastEnd = isPastEnd;
    this.names.clear();
    this.showPosition();
    this.atNextFrame(line, () => {
      this.host.watch(this.explain(line, index, aloud));
      this.revealCurrent();
    });
  }

  /** Measuring at once would lay the page out again. And while a key is held, a row may be passed before it is seen. */
  private atNextFrame(line: Line, work: () => void): void {
    requestAnimationFrame(() => {
      if (this.lines[this.at] === line) work();
    });
  }

  /** Of a row that is taller than the box, it is the result that must be seen. */
  private revealCurrent(): void {
    const item = this.lines[this.at]?.item;
    if (item) reveal(item.offsetHeight > this.box.clientHeight ? (item.querySelector("mark.result") ?? item) : item, this.box);
  }

  private showPosition(): void {
    const rows = this.lines.map(({ row }) => row), all = this.outcome?.steps;
    let text = `Step ${number(this.at)}`;
    if (this.complete) text += ` of ${number(rows.length - 1)}`;
    else if (all !== undefined) text += ` of ${number(all)}` + (hidesSteps(rows) ? " with hidden ones" : "");
    if (all !== undefined) this.total.textContent = `in ${stepCount(rows, this.complete, all)}`;
    if (this.bar.hide.checked) text = `Step ${number(this.at)}`;
    const { isHiding } = this, last = this.lines.length - 1;
    this.bar.show({ at: this.at, last, furthest: isHiding ? last + 1 : last, hide: this.bar.hide.checked, text });
    for (const leap of this.leaps.children) enable(leap, this.at < this.lines.length - 1);
    markLines(this.lines.map(({ item }) => item), this.at, isHiding);
    this.element.classList.toggle("hiding", isHiding);
    this.output.reach(rows.slice(0, this.at + 1));
    const failure = isHiding ? undefined : this.outcome?.error;
    if (failure !== this.failure) this.host.failed(failure);
    this.failure = failure;
  }

  private async explain(line: Line, index: number, aloud: boolean): Promise<void> {
    const before = this.lines[index - 1];
    const details = Promise.all([this.detail(line, index), before && this.detail(before, index - 1)]);
    if (this.scene) this.host.watch(this.picture.show(this.host.quick, this.scene, index));
    const [detail, earlier] = await details;
    if (this.lines[this.at] !== line) return;

    for (const { term } of this.painted) {
      for (const tint of term.querySelectorAll("mark")) tint.replaceWith(...tint.childNodes);
      for (const name of term.querySelectorAll("[tabindex]")) name.removeAttribute("tabindex");
    }
    this.painted = before ? [before, line] : [line];
    this.paint(line, detail, tints(line.row.term, "result", detail.resultAt), true);
    if (before && earlier) this.paint(before, earlier, tints(before.row.term, "redex", detail.redexAt), false);
    this.showCard(line.row, detail);
    this.host.reduced(detail.writtenAt, aloud);
    this.atNextFrame(line, () => {
      this.revealCurrent();
      this.bar.uncover(this.isAtEnd || !this.picture.element.hidden ? this.foot : line.item, aloud);
    });
    if (aloud) announce(this.speech(line.row, detail));
  }

  private showCard({ rule, hue = "", starts }: Row, { redex, result, explanation, isValue }: Detail): void {
    if (this.at === 0 || starts) {
      const advice = isValue || (this.isAtEnd && !this.isHiding)
        ? [isValue ? "It is a value, so there is no step to take." : "No step can be taken: the reason is below."]
        : ["The ", make("span", { class: "underlined" }, "underlined"), " part is rewritten next. Press → to step, or point at a name to see its binder."];
      fill(this.card, make("p", {}, make("b", {}, starts ? "The program goes on" : "The program")), make("p", { class: "grey" }, ...advice));
      return;
    }
    fill(this.card,
      make("p", { class: "rewrite" }, rule && make("code", { class: `bold ${hue}` }, `[${rule}]`),
        redex && make("mark", { class: "redex" }, make("code", {}, redex)),
        redex && result && make("span", {}, "→"),
        result && make("mark", { class: "result" }, make("code", {}, result))),
      make("p", { id: "explanation" }, explanation));
  }

  private speech(row: Row, { explanation = "" }: Detail): string {
    const isLast = this.isAtEnd && !this.isHiding, error = this.outcome?.error;
    const ending = !isLast ? "" : error ? ` Error: ${error.message}.` : " That is the result.";
    const where = row.where && !this.picture.element.hidden ? `, ${row.where.text}` : "";
    const start = this.at === 0 ? "The program" : row.starts ? "The program goes on" : `${row.rule ? `${row.rule}: ` : ""}${explanation}. Now`;
    return `${this.bar.position.textContent}. ${start}: ${row.term.text.replace(/\s+/g, " ").slice(0, 500)}${where}.${row.prints ? ` It prints ${row.prints}.` : ""}${ending}`;
  }
}
