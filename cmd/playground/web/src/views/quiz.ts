import { button, fill, make } from "../dom";
import type { Subject, Transcript } from "../protocol";
import { choice, choices, without, type Settings } from "../settings";
import { recall, remember } from "../storage";
import { Dialogue } from "./dialogue";
import { describeRules, loadProblem, otherQuestions, TopicMenu } from "./problems";
import type { Host, Scene, View } from "./view";

/** The student types each next line, or answers another kind of question, as in :quiz. */
export class Quiz implements View {
  readonly element;
  private readonly task = make("p");
  private readonly note = make("p", { id: "quiz-note", role: "status" });
  private readonly copy = button("", () => this.copyLastLine());
  private readonly beliefs = button("List the beliefs", () => this.dialogue.move("beliefs"));
  private readonly dialogue: Dialogue;
  private readonly menu: TopicMenu;
  private rules: Settings | undefined;
  private subject: Subject | undefined;
  /** Folding decides which steps are asked for and which names an answer may use, so a quiz keeps the one that it began with. */
  private folding: Partial<Settings> | undefined = choice("fold", recall("visit", "quiz-fold") ?? "");

  constructor(private readonly host: Host) {
    this.dialogue = new Dialogue(host, "answer", {
      shown: (transcript) => this.describe(transcript),
      startAgain: () => (this.dialogue.transcript?.kind === "mystery" ? this.start("mystery") : this.dialogue.restart()),
    }, this.copy, this.beliefs);
    this.menu = new TopicMenu(host, host.catalog.then(({ topics }) => topics), "New problem", (name) => this.start(name), otherQuestions);
    this.element = make("div", { class: "view" }, make("div", { class: "task" }, this.task, this.menu.element), this.note, this.dialogue.log, this.dialogue.form);
  }

  async show({ subject, settings, signal }: Scene): Promise<void> {
    this.rules = settings;
    const before = this.subject, hadMoves = this.dialogue.hasMoves(), fold = settings.fold === "never" ? "never" : "auto";
    this.subject = { ...subject, settings: without(subject.settings, (setting) => setting === "fold") };
    await this.dialogue.open(JSON.stringify(this.subject), (moves, width) => {
      if (moves.length > 0 && !this.dialogue.hasMoves()) {
        this.folding = { fold };
        remember("visit", "quiz-fold", fold);
      }
      const kept = moves.length > 0 ? (this.folding?.fold ?? fold) : fold;
      if (kept === fold) fill(this.note);
      else fill(this.note, "This quiz keeps the folding that it began with. ", button(`Start again with folding ${choices.fold[fold]}`, () => this.dialogue.restart()));
      return this.host.patient.ask("quiz", { ...subject, settings: { ...subject.settings, fold: kept }, width, moves }, signal);
    });
    if (hadMoves && !this.dialogue.hasMoves() && before?.text === subject.text && before.program === subject.program) {
      fill(this.note, "The settings changed, so the quiz starts again. Until you type, changing them back restores your answers.");
    }
  }

  private describe({ kind, task, awaited, lastLine }: Transcript): void {
    const isMystery = kind === "mystery";
    if (task !== undefined) {
      fill(this.task, task);
      fill(this.note); // Folding makes no difference to it.
    } else if (this.rules) {
      fill(this.task, `Reduce this under ${describeRules(this.rules)}. Type each next term, or `, make("code", {}, "error"), " if there is none.",
        this.rules.model !== "subst" && " Write T @E1 for a term in an environment; where lines are optional.");
    }
    if (kind) this.menu.show(kind);
    const answer = awaited ? `The outcome under ${awaited} ${kind === "modes" ? "evaluation" : "scope"}` : "The answer";
    this.dialogue.label.textContent = isMystery ? "A program, or the name of the belief" : kind ? answer : "The next line";
    this.copy.textContent = kind ? "Edit the term" : "Edit the last line";
    this.copy.hidden = lastLine === undefined;
    this.beliefs.hidden = !isMystery;
    this.dialogue.skip.textContent = isMystery ? "Give up" : "Skip";
  }

  /** A mystery is about the level in force. */
  private start(name: string): void {
    loadProblem(this.host, "quiz", name, name === "mystery" ? { lang: this.rules?.lang } : {});
  }

  private copyLastLine(): void {
    const { field, transcript } = this.dialogue;
    field.value = transcript?.lastLine ?? "";
    field.focus();
  }
}
