import { Answers, type Slot } from "../answers";
import { announce, button, columnsOf, count, fill, make } from "../dom";
import type { BlankSheet, HandIn, Subject } from "../protocol";
import { without, type Setting } from "../settings";
import { saveFile } from "../sharing";
import { Box, passage } from "./box";
import { feedback } from "./feedback";
import type { Host, Scene, View } from "./view";

/** The student fills in a sheet, and downloads it for wae check --sheet. Nothing is marked here. */
export class Sheet implements View {
  readonly standsAlone = true;
  private readonly paper = make("div", { class: "paper scroller" }, make("p", { class: "grey" }, "Opening the sheet…"));
  private readonly name = make("input", { id: "student", autocomplete: "name", maxlength: "100" });
  private readonly progress = make("p", { id: "progress", class: "grey" });
  private readonly warning = make("p", { id: "unkept", role: "alert" });
  private readonly outcome = make("div", { id: "handing", tabindex: "-1" });
  private readonly foot = make("div", { class: "handing" }, this.warning, this.outcome,
    make("div", {}, this.progress, button("Hand in", () => this.host.watch(this.handIn()), { class: "primary" })));
  readonly element = make("div", { id: "sheet", class: "view" }, this.paper, this.foot);

  private boxes: Box[] = [];
  private current: { subject: Subject; answers: Answers } | undefined;

  constructor(private readonly host: Host) {
    this.foot.hidden = true;
    this.name.addEventListener("input", () => this.keep("name", this.name.value));
    // A tab that was asleep may have missed another's edits.
    for (const event of ["storage", "focus", "pageshow"]) addEventListener(event, () => this.restore());
  }

  withoutEditor(): Setting[] {
    return [];
  }

  async show(scene: Scene): Promise<void> {
    const settings = without(scene.subject.settings, (setting) => !["mode", "model", "lang", "subst"].includes(setting));
    const subject = { ...scene.subject, settings, program: 0, width: columnsOf(this.paper) - 2 }, answers = new Answers(subject);
    const sheet = await this.host.quick.ask("sheet", subject, scene.signal), isNew = answers.key !== this.current?.answers.key;
    this.current = { subject, answers };
    if (isNew) this.build(sheet, subject);
    sheet.problems?.forEach((problem, i) => this.boxes[i]?.layOut(problem));
    this.restore();
  }

  private build({ title, opening = [], problems = [], faults }: BlankSheet, { text, settings }: Subject): void {
    const edit = button("Open the sheet in the editor", () => this.host.load(text, { settings, hide: true }), { class: "leave whole" });
    this.boxes = problems.map((problem, i) => new Box(problem, `box-${i + 1}`, (typed) => this.keep(i + 1, typed), () => this.host.watch(this.read(i))));
    this.foot.hidden = problems.length === 0;
    fill(this.outcome);
    if (problems.length === 0) {
      fill(this.paper, make("h3", {}, faults ? "This sheet cannot be read" : "This sheet has no problems"),
        make("p", {}, "A sheet is a text of programs or questions. If you were sent this link, tell whoever sent it."), ...(faults ?? []).map((fault) => feedback(fault, "reply wrong")), edit);
      return;
    }
    fill(this.paper, make("h3", {}, title ?? "Exercises"), ...opening.map(passage),
      make("p", { class: "student" }, make("label", { for: "student" }, "Your name"), this.name), ...this.boxes.map(({ element }) => element), edit);
    this.paper.scrollTop = 0;
  }

  private restore(): void {
    if (!this.current || !this.element.isConnected) return;
    const { answers } = this.current;
    if (this.name.value !== answers.get("name")) this.name.value = answers.get("name");
    this.boxes.forEach((box, i) => box.restore(answers.get(i + 1)));
    this.showProgress();
  }

  private keep(slot: Slot, text: string): void {
    this.current?.answers.set(slot, text);
    fill(this.outcome);
    this.showProgress();
  }

  private showProgress(): void {
    const isKept = this.current?.answers.areAllKept, begun = this.boxes.filter(({ field }) => field.value.trim() !== "").length;
    const warning = isKept ? "" : "This browser will not store your work. Press Hand in before you close or reload the page.";
    if (this.warning.textContent !== warning) fill(this.warning, warning || undefined);
    fill(this.progress, `${begun} of ${count(this.boxes.length, "problem")} begun.`, isKept && begun > 0 && " Saved in this browser.");
  }

  private async read(from: number): Promise<void> {
    const box = this.boxes[from], typed = box?.field.value;
    if (!this.current || !box || typed === undefined) return;
    const reading = await this.host.quick.ask("box", { ...this.current.subject, from, boxes: [typed] });
    if (box.field.value === typed) box.report(reading);
  }

  private async handIn(): Promise<void> {
    if (!this.current) return;
    const work = () => ({ name: this.name.value, boxes: this.boxes.map(({ field }) => field.value) }), asked = work();
    fill(this.outcome, make("p", { class: "grey" }, "Reading your work…"));
    const handIn = await this.host.patient.ask("handIn", { ...this.current.subject, ...asked }).finally(() => fill(this.outcome));
    if (JSON.stringify(asked) !== JSON.stringify(work())) return this.handIn(); // The student typed on meanwhile.
    if (handIn.inDoubt || handIn.isNameInDoubt) this.warn(handIn);
    else this.download(handIn);
  }

  private warn(handIn: HandIn): void {
    const places = (handIn.inDoubt ?? []).flatMap((i) => this.boxes[i] ?? []).map(({ title, field }) => button(title, () => field.focus()));
    fill(this.outcome, make("div", { class: "reply help" },
      make("p", {}, "A person may have to look at some of this, since the marker may not be sure what it means."),
      make("div", {}, handIn.isNameInDoubt && button("Your name", () => this.name.focus()), ...places, button("Hand in anyway", () => this.download(handIn)))));
    this.outcome.focus();
  }

  /** A file's name tells the gradebook whose it is. */
  private download({ text }: HandIn): void {
    const file = `${this.name.value.match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "hand-in"}.txt`;
    saveFile(file, "text/plain", text);
    const hadFocus = this.outcome.contains(document.activeElement);
    fill(this.outcome, make("p", { class: "reply right" }, "Your work is downloaded as ", make("b", {}, file), ". Give that file to your teacher: this page sends nothing."));
    if (hadFocus) this.outcome.focus();
    announce(this.outcome.textContent);
  }
}
