import { button, fill, make } from "../dom";
import type { Subject } from "../protocol";
import { choice, choices, without, type Settings } from "../settings";
import { recall, remember } from "../storage";
import { Dialogue } from "./dialogue";
import { describeRules, problemMenu } from "./problems";
import type { Host, Scene, View } from "./view";

/** The student types each next line, as in :quiz. */
export class Quiz implements View {
  readonly element;
  private readonly task = make("p");
  private readonly note = make("p", { id: "quiz-note", role: "status" });
  private readonly dialogue: Dialogue;
  private subject: Subject | undefined;
  /** Folding decides which steps are asked for and which names an answer may use, so a quiz keeps the one that it began with. */
  private folding: Partial<Settings> | undefined = choice("fold", recall("visit", "quiz-fold") ?? "");

  constructor(private readonly host: Host) {
    this.dialogue = new Dialogue(host, "answer", "The next line", () => this.dialogue.restart(),
      button("Edit the last line", () => this.copyLastLine()),
      button("Hint", () => this.dialogue.move("hint")),
      button("Skip", () => this.dialogue.move("skip")));
    this.element = make("div", { class: "view" }, make("div", { class: "task" }, this.task, problemMenu(host, "quiz")), this.note, this.dialogue.log, this.dialogue.form);
  }

  async show({ subject, settings, signal }: Scene): Promise<void> {
    fill(this.task, `Reduce this under ${describeRules(settings)}. Type each next term, or `, make("code", {}, "error"), " if there is none.",
      settings.model !== "subst" && " Write T @E1 for a term in an environment; where lines are optional.");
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

  private copyLastLine(): void {
    const { field, transcript } = this.dialogue;
    field.value = transcript?.lastLine ?? "";
    field.focus();
  }
}
