import { connectControls, describeBeliefs, showBelief, showControls } from "./controls";
import { announce, button, columnsOf, enable, fill, find, make, part } from "./dom";
import { Editor } from "./editor";
import { Crashed, Engine, Stopped, Unavailable } from "./engine";
import { placeOf, type Place } from "./link";
import { clearNotice, notify } from "./notice";
import type { Catalog, Listing, Reading, Remark, Stretch, Subject } from "./protocol";
import { defaults, without, type Settings } from "./settings";
import { addressOf } from "./sharing";
import { keepText, leavePlace, openingPlace, savePlace } from "./storage";
import { Tabs } from "./tabs";
import { Beliefs } from "./views/beliefs";
import { Check } from "./views/check";
import { Columns } from "./views/columns";
import { feedback } from "./views/feedback";
import { Glossary } from "./views/glossary";
import { Graph } from "./views/graph";
import { Normal } from "./views/normal";
import { Predict } from "./views/predict";
import { Printed } from "./views/printed";
import { Quiz } from "./views/quiz";
import { Redex } from "./views/redex";
import { Sheet } from "./views/sheet";
import { Steps } from "./views/steps";
import { viewNamed, viewRows, type ViewName } from "./views/table";
import { Tree } from "./views/tree";
import { Versus } from "./views/versus";
import type { Host, View } from "./views/view";

/** How long typing must pause before the program is run. */
const pauseMs = 120;

/** The Page holds the place that a link would store, and keeps the editor, the controls and the view true to it. */
export class Page implements Host {
  readonly quick: Engine;
  readonly patient: Engine;
  readonly catalog: Promise<Catalog>;
  place = placeOf("");

  private readonly editor = new Editor((text) => this.edit(text), () => this.followCursor());
  private readonly tabs = new Tabs((view) => this.change({ view: view === "steps" && !this.asked ? undefined : view, topic: undefined, seed: undefined }));
  private readonly views: Partial<Record<ViewName, View>>;
  private readonly printed: View = new Printed(this);
  private readonly output = part("output");

  private programs: Listing[] = [];
  private remarks: Remark[] = []; // on the text, before it is run
  private listing: Listing | undefined; // of the program that is shown
  private asked: ViewName | undefined; // by the text
  private showing = new AbortController();

  constructor(module: Promise<WebAssembly.Module>, workerScript: URL) {
    const onChange = () => {
      const busy = this.quick.busy || this.patient.busy;
      enable(part("stop"), busy);
      document.body.classList.toggle("busy", busy);
    };
    this.quick = new Engine(module, workerScript, onChange);
    this.patient = new Engine(module, workerScript, onChange);
    this.catalog = this.quick.ask("catalog", {});
    const columns = new Columns(this);
    this.views = {
      steps: new Steps(this), compare: columns, models: columns, versus: new Versus(this), beliefs: new Beliefs(this),
      graph: new Graph(this), normal: new Normal(this), ast: new Tree(this),
      redex: new Redex(this), quiz: new Quiz(this), predict: new Predict(this), check: new Check(this), sheet: new Sheet(this), help: new Glossary(this),
    };

    connectControls((change) => this.choose(change));
    this.watch(this.catalog.then(({ beliefs }) => describeBeliefs(beliefs)));
    part("stop").addEventListener("click", () => this.stop());
    part("previous-program").addEventListener("click", () => this.goToProgram(this.place.program - 1));
    part("next-program").addEventListener("click", () => this.goToProgram(this.place.program + 1));
    let width = columnsOf(this.output);
    new ResizeObserver(() => {
      const before = width;
      width = columnsOf(this.output);
      if (width !== before) this.refresh(pauseMs);
    }).observe(this.output);
  }

  get subject(): Subject {
    const { text, program, settings, embed } = this.place;
    return { text, program, settings, compact: embed, normal: this.viewName === "normal" };
  }

  private get viewName(): ViewName {
    return this.place.view ?? this.asked ?? "steps";
  }

  /** Goes to the place of the page's address. */
  open(): void {
    const { place, damage } = openingPlace();
    if (damage) notify(`This link is damaged: ${damage}. Here is an empty page instead.`);
    else clearNotice();
    announce("");
    document.body.classList.toggle("embed", place.embed);
    this.place = place;
    this.listing = undefined;
    this.editor.open(place.text);
    showControls({ ...defaults, ...place.settings }, this.viewName);
    this.showLink();
    this.refresh();
  }

  /** Puts another text in the editor. Back, or undo, returns to the student's own. */
  load(text: string, rest: Partial<Place> = {}): void {
    const next = { ...placeOf(text), embed: this.place.embed, hide: this.place.hide, ...rest };
    if (!next.embed) leavePlace(this.place, next);
    this.listing = undefined;
    this.editor.replace(text);
    this.change(next);
  }

  watch(work: Promise<unknown>): void {
    work.catch((error: unknown) => {
      if (error instanceof DOMException && error.name === "AbortError") return;
      const again = button("Run again", () => this.change({}));
      if (error instanceof Unavailable) this.showUnavailable(error);
      else if (error instanceof Stopped) notify("Stopped.", again);
      else if (error instanceof Crashed) notify(`The engine gave up on this program (${error.message}). Your text is unchanged.`, again);
      else notify(`That did not work: ${error instanceof Error ? error.message : String(error)}.`);
    });
  }

  change(change: Partial<Place>): void {
    clearNotice();
    this.record(change);
    this.refresh();
  }

  record(change: Partial<Place>): void {
    Object.assign(this.place, change);
    this.save();
  }

  failed(error: Remark | undefined): void {
    const others = this.remarks.filter(({ from, to }) => from !== error?.from || to !== error.to);
    this.editor.underline(error ? [...others, error] : others);
  }

  reduced(at: Stretch | undefined, isAskedFor: boolean): void {
    this.editor.showRedex(at, isAskedFor);
  }

  marked(remarks: Remark[]): void {
    this.editor.underline(remarks);
  }

  private showUnavailable({ message }: Error): void {
    fill(this.output, make("p", { class: "empty" }, `The engine did not load (${message}). The page must come from a web server, not from a file. `,
      button("Reload", () => location.reload())));
  }

  private stop(): void {
    this.quick.stop();
    this.patient.stop();
  }

  private save(): void {
    savePlace(this.place);
    this.showLink();
  }

  /** Saves a text that the student has just edited. */
  private keep(before = this.place.text): void {
    const isKept = keepText(this.place, before);
    if (!isKept) notify("This browser will not store your text. To keep it, use Copy link.");
    this.save();
  }

  private showLink(): void {
    if (this.place.embed) find("whole-page", HTMLAnchorElement).href = addressOf({ ...this.place, embed: false });
  }

  private edit(text: string): void {
    const before = this.place.text;
    Object.assign(this.place, { text, topic: undefined, seed: undefined });
    if (this.place.hide) this.place.step = 0; // The same step of another program may be its result.
    clearNotice();
    this.keep(before);
    this.refresh(pauseMs, true);
  }

  private choose(change: Partial<Settings>): void {
    const otherwise = { ...defaults, ...this.listing?.written }, chosen = { ...this.place.settings, ...change };
    this.change({ settings: without(chosen, (setting) => chosen[setting] === otherwise[setting]) });
  }

  private goToProgram(program: number): void {
    const listing = this.programs[program];
    if (!listing) return;
    this.editor.goTo(listing.from);
    this.change({ program, step: 0 });
  }

  private followCursor(): void {
    const program = this.editor.programAtCursor();
    if (program >= 0 && program !== this.place.program) this.change({ program, step: 0 });
  }

  private refresh(delayMs = 0, typed = false): void {
    this.showing.abort();
    this.editor.showRedex(undefined);
    this.showing = new AbortController();
    const { signal } = this.showing;
    let isShown = false;
    this.watch(this.show(signal, delayMs, typed, () => (isShown = true)).catch((error: unknown) => {
      // What is there belongs to an earlier text, and must not pass for this one's.
      if (!isShown && !signal.aborted) fill(this.output, make("p", { class: "empty" }, "There is nothing to show."));
      throw error;
    }));
  }

  private async show(signal: AbortSignal, delayMs: number, typed: boolean, shown: () => void): Promise<void> {
    this.tabs.show(this.viewName);
    if (this.viewName === "quiz") await this.setProblem(signal);
    const reading = await this.read(signal, typed);
    const settings = { ...defaults, ...this.listing?.written, ...this.place.settings }, name = this.viewName;
    const view = this.views[name] ?? this.printed;
    this.editor.show(reading);
    const { step, hide, topic, seed } = this.place;
    const own = this.place.own || (this.asked === "predict" && topic === undefined && seed === undefined);
    const counting = view.withoutEditor?.({ ...this.place, own });
    const isSecret = hide || (own && name === "predict"), isAsked = name === "quiz" && this.listing?.isQuestion;
    // A warning foretells an error.
    this.remarks = (reading.remarks ?? []).filter(({ severity }) => !isSecret || severity !== "warning");
    if (name !== "check" || !reading.isWorksheet) this.editor.underline(this.remarks);
    this.tabs.show(name);
    this.showPrograms(view, reading);
    showControls(settings, name, counting);
    showBelief(reading.belief, name, () => this.choose({ belief: "off" }));
    document.body.classList.toggle("no-editor", counting !== undefined);
    part("download").hidden = isSecret || counting !== undefined || this.listing?.isQuestion === true;
    if (delayMs > 0) await new Promise((resolve) => setTimeout(resolve, delayMs));
    signal.throwIfAborted();

    if (!view.standsAlone && !isAsked && reading.fault) {
      fill(this.output, make("div", { id: "fault", class: "view scroller", tabindex: "0" }, feedback(reading.fault, "reply wrong")));
      announce(reading.fault.text.split("\n", 1).join());
    } else if (!view.standsAlone && !this.listing) {
      fill(this.output, make("p", { class: "empty" }, "Type a program, such as ", make("code", {}, "{with {x 5} {* x x}}"), ", or choose an example."));
    } else if (hide && !viewRows[name].discreet) {
      fill(this.output, make("p", { id: "cover", class: "empty" }, "This view would give the outcome away. ", button("Show it anyway", () => this.change({ hide: false }))));
    } else {
      if (!view.element.isConnected) fill(this.output, view.element);
      await view.show({ name, subject: this.subject, settings, isWorksheet: reading.isWorksheet, step, hide, topic, seed, own, signal, shown });
    }
  }

  /** Puts the problem that a link's topic and seed name in the editor. From then on the text stands for them. */
  private async setProblem(signal: AbortSignal): Promise<void> {
    const { topic, seed, settings } = this.place;
    if (topic === undefined && seed === undefined) return;
    const problem = await this.quick.ask("problem", { name: topic, seed, settings }, signal);
    this.editor.open(problem.text);
    this.record({ ...problem, program: 0, topic: undefined, seed: undefined });
  }

  /** Has the text read, until the place agrees with what it says. */
  private async read(signal: AbortSignal, typed: boolean): Promise<Reading> {
    const reading = await this.quick.ask("read", { ...this.subject, width: columnsOf(this.output) - 4 }, signal);
    const { place, listing: before } = this, atCursor = typed ? this.editor.programAtCursor(reading) : -1;
    if (atCursor >= 0 && atCursor !== reading.chosen) {
      Object.assign(place, { program: atCursor, step: 0 });
      this.keep();
      return this.read(signal, false);
    }
    this.programs = reading.programs ?? [];
    const listing = (this.listing = this.programs[reading.chosen]);
    place.program = Math.max(reading.chosen, 0);
    if (listing && !before && !typed && place.program > 0) this.editor.goTo(listing.from);

    // The last word wins: what the text has just begun to ask for undoes the choice of a control or a tab.
    const written = listing?.written ?? {}, asked = reading.isWorksheet ? "check" : viewNamed(listing?.view);
    const settings = without(place.settings, (setting) => before !== undefined && written[setting] !== undefined && written[setting] !== before.written[setting]);
    const view = before && asked && asked !== this.asked && asked !== place.view ? undefined : place.view;
    const isUndone = Object.keys(settings).length < Object.keys(place.settings).length;
    this.asked = asked;
    if (isUndone || view !== place.view) {
      Object.assign(place, { settings, view });
      if (typed) this.keep();
      else this.save();
    }
    return isUndone ? this.read(signal, false) : reading;
  }

  private showPrograms(view: View, { isStacked, isWorksheet, needs }: Reading): void {
    const { program } = this.place, { length } = this.programs;
    part("programs").hidden = length < 2 || view.standsAlone === true;
    part("which-program").textContent = `${program + 1} of ${length}`;
    // The compact page has little room, and always shows the count above.
    part("several").hidden = part("programs").hidden || isWorksheet || (this.place.embed && !isStacked);
    fill(part("several"), make("b", {}, `This is program ${program + 1} of ${length}.`),
      isStacked && " If these are the steps of one reduction, start each line after the first with = to have them marked.");
    if (needs && !view.standsAlone) {
      part("several").hidden = false;
      fill(part("several"), "This text has forms of another level. ", button(`Set Level to ${needs}`, () => this.choose({ lang: needs }), { class: "primary" }));
    }
    enable(part("previous-program"), program > 0);
    enable(part("next-program"), program < length - 1);
  }
}
