import { announce, block, button, columnsOf, fill, make, number, reveal, scroller, styled } from "../dom";
import type { Cell, Column, Outcome, Parting, Sides } from "../protocol";
import { markLines, StepBar } from "./bar";
import { stepCount } from "./counts";
import { rowElement, tints } from "./row";
import type { ViewName } from "./table";
import type { Host, Scene, View } from "./view";

/** How many rows of each run are loaded unasked, and how far a link's step is followed. */
const helping = 200, mostForLink = 2000;
/** With less than this for each column, the cells of a line go one under another. */
const narrowestColumn = 22;

const sentence = ({ heading, why, deeds = [] }: Parting) => [`${heading} here. ${why}`, ...deeds.map(({ who, what }) => `${who}: ${what}.`)].join(" ");

function partingElement({ heading, why, deeds }: Parting): HTMLElement {
  return make("div", { class: "parting" }, make("p", {}, make("b", {}, `${heading} here. `), why),
    deeds && make("ul", {}, ...deeds.map(({ who, what }) => make("li", {}, make("b", {}, `${who}: `), what))));
}

function cellElement({ title }: Column, { row, failure, explanation, resultAt }: Cell): HTMLElement {
  const who = make("span", { class: "who" }, `${title} `);
  if (!row) return make("li", { class: "cell" }, who, make("p", { class: "red" }, failure));
  const { item, term } = rowElement(row);
  fill(term, styled(row.term, tints(row.term, "result", resultAt)));
  item.classList.add("cell");
  item.querySelector(".label")?.before(who);
  term.before(make("span", { class: "explanation" }, explanation));
  return item;
}

function summaryOf({ cells, complete }: Column, outcome: Outcome | undefined): (Node | string)[] {
  if (!outcome) return ["…"];
  const steps = stepCount(cells.flatMap(({ row }) => row ?? []), complete, outcome.steps);
  return [block({ text: outcome.summary }, outcome.error ? "red" : "bold"), steps + (outcome.endless || outcome.arithmetic === 0 ? "" : `, ${number(outcome.arithmetic)} of arithmetic`)];
}

/** One program under several rules, side by side. The columns step together, and mark where they part. */
export class Columns implements View {
  private readonly extras = make("div", { class: "moves leaps" });
  private readonly bar = new StepBar((index) => this.move(index), this.extras);
  private readonly note = make("p", { class: "note" });
  private readonly partings = make("div", { id: "partings" });
  private readonly titles = make("div", { class: "titles", "aria-hidden": "true" });
  private readonly list = make("ol", { id: "lines" });
  private readonly more = make("p", { id: "more" });
  private readonly conclusion = make("p", { id: "conclusion" });
  private readonly box = scroller("The steps, side by side", {}, this.list, this.more, this.conclusion);
  private readonly endings = make("div", { class: "endings" });
  readonly element = make("div", { id: "columns", class: "view" },
    this.note, this.bar.element, make("div", { class: "strip" }, this.partings, this.bar.hideLabel), this.titles, this.box, this.endings);

  private sides: Sides = { columns: [], lines: [] };
  private name: ViewName | undefined; // of the view that they belong to
  private at = 0;

  constructor(private readonly host: Host, ...extras: HTMLElement[]) {
    fill(this.extras, ...extras);
    this.bar.hide.addEventListener("change", () => host.change({ hide: this.bar.hide.checked }));
  }

  async show(scene: Scene): Promise<void> {
    this.bar.hide.checked = scene.hide;
    this.showPosition();
    if (scene.name !== this.name) {
      fill(this.conclusion);
      this.draw({ columns: [], lines: [] }, []);
    }
    this.name = scene.name;
    const outcomes: Outcome[] = [];
    await this.load(scene, Math.min(Math.max(helping, scene.step + 1), mostForLink), scene.step, outcomes);
    fill(this.conclusion);
    scene.shown();
    const { subject, name, signal } = scene;
    for (const choice of this.sides.columns.keys()) {
      outcomes.push(await this.host.patient.ask("ending", { ...subject, name, choice }, signal));
      this.showEndings(outcomes);
    }
    if (name !== "versus") fill(this.conclusion, await this.host.patient.ask("contrast", { ...subject, name }, signal));
  }

  /** Shows so many rows of each run, and the outcomes that are known by then. */
  private async load(scene: Scene, count: number, step: number, outcomes: Outcome[]): Promise<void> {
    const { subject, name, signal } = scene;
    const width = columnsOf(this.box), stacked = width < narrowestColumn * (name === "versus" ? 2 : 3);
    const sides = await this.host.quick.ask("sides", { ...subject, name, count, width, stacked }, signal);
    this.element.classList.toggle("stacked", stacked);
    this.draw(sides, outcomes);
    if (sides.columns.some(({ complete }) => !complete)) {
      fill(this.more, "There are more steps. ", button("Show more", () => {
        this.box.focus({ preventScroll: true });
        this.host.watch(this.load(scene, count + helping, this.at, outcomes));
      }));
    }
    this.select(Math.min(step, sides.lines.length - 1));
    // The foot of the box may be off the screen until a step is taken.
    const line = this.list.children[this.at];
    if (line && this.bar.isSticky) this.box.scrollTop += line.getBoundingClientRect().top - this.box.getBoundingClientRect().top;
    this.bar.uncover(this.endings, false);
  }

  private draw(sides: Sides, outcomes: Outcome[]): void {
    const { columns, lines, partings = [], agreement, note } = sides;
    this.sides = sides;
    this.at = 0;
    this.element.style.setProperty("--columns", String(columns.length || 1));
    fill(this.note, note);
    fill(this.partings, agreement && make("p", {}, agreement),
      ...partings.map(({ heading, line }) => button(`${heading} at step ${number(line)}`, () => this.move(line), { title: "Go to that step" })));
    fill(this.titles, ...columns.map(({ title }) => make("b", {}, title)));
    fill(this.list, ...lines.map((line, index) => this.lineElement(line, index)));
    fill(this.more);
    this.showEndings(outcomes);
  }

  private showEndings(outcomes: Outcome[]): void {
    fill(this.endings, ...this.sides.columns.map((column, i) =>
      make("section", {}, make("h3", { class: "who" }, column.title), make("div", { class: "summary" }, ...summaryOf(column, outcomes[i])))));
    this.showPosition();
  }

  private lineElement(line: number[], index: number): HTMLElement {
    const { columns, partings = [] } = this.sides;
    const cells = columns.map((column, i) => {
      const cell = column.cells[line[i] ?? -1];
      if (!cell) return make("li", { class: index < this.lastLineOf(i) ? "cell idle waits" : "cell idle", "aria-hidden": "true" });
      const element = cellElement(column, cell);
      element.classList.toggle("parts", partings.some(({ cells }) => cells.some((place) => place.column === i && place.cell === line[i])));
      return element;
    });
    const element = make("li", { class: "line" }, ...partings.filter((parting) => parting.line === index).map(partingElement), make("ul", { class: "cells" }, ...cells));
    this.bar.connect(element, index);
    return element;
  }

  /** Returns the line on which a column ends, or Infinity if none that is loaded has its end. */
  private lastLineOf(index: number): number {
    const { columns, lines } = this.sides, column = columns[index];
    const last = column?.complete ? lines.findLastIndex((line) => line[index] === column.cells.length - 1) : -1;
    return last < 0 ? Infinity : last;
  }

  private move(index: number): void {
    const line = this.sides.lines[index];
    if (!line) return;
    this.select(index);
    this.host.record({ step: index });
    this.bar.uncover(this.endings, true);
    announce(this.speech(line));
  }

  private select(index: number): void {
    this.at = index;
    this.showPosition();
    const line = this.list.children[index];
    if (line) reveal(line, this.box);
  }

  private showPosition(): void {
    const { at, sides: { columns, lines } } = this, hide = this.bar.hide.checked, last = lines.length - 1;
    const ends = columns.map((_, i) => this.lastLineOf(i)), isWhole = last >= 0 && !ends.includes(Infinity);
    this.bar.show({ at, last, furthest: last, hide, text: `Step ${number(at)}` + (isWhole && !hide ? ` of ${number(last)}` : "") });
    markLines([...this.list.children], at, hide);
    ends.forEach((end, i) => this.endings.children[i]?.classList.toggle("unreached", hide && at < end));
    this.partings.hidden = hide;
    this.more.hidden = hide && at < last;
    this.conclusion.hidden = hide && !(isWhole && at === last);
  }

  private speech(line: number[]): string {
    const { columns, partings = [] } = this.sides;
    const steps = columns.map(({ title, cells }, i) => {
      const { row, explanation, failure } = cells[line[i] ?? -1] ?? {};
      const idle = this.at < this.lastLineOf(i) ? "waits" : "has ended";
      return `${title}: ${row ? [explanation, row.term.text.slice(0, 200)].filter(Boolean).join("; now ") : (failure ?? idle)}.`;
    });
    return [`${this.bar.position.textContent}.`, ...partings.filter(({ line }) => line === this.at).map(sentence), ...steps].join(" ");
  }
}
