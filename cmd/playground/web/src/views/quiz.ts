import { button, fill, make } from "../dom";
import { Dialogue } from "./dialogue";
import { describeRules, problemMenu } from "./problems";
import type { Host, Scene, View } from "./view";

/** The student types each next line, as in :quiz. */
export class Quiz implements View {
  readonly element;
  private readonly task = make("p");
  private readonly dialogue: Dialogue;

  constructor(private readonly host: Host) {
    this.dialogue = new Dialogue(host, "answer", "The next line", () => this.dialogue.restart(),
      button("Edit the last line", () => this.copyLastLine()),
      button("Hint", () => this.dialogue.move("hint")),
      button("Skip", () => this.dialogue.move("skip")));
    this.element = make("div", { class: "view" }, make("div", { class: "task" }, this.task, problemMenu(host)), this.dialogue.log, this.dialogue.form);
  }

  show({ subject, settings, signal }: Scene): Promise<void> {
    fill(this.task, `Reduce this under ${describeRules(settings)}. Type each next term, or `, make("code", {}, "error"), " if there is none.",
      settings.model !== "subst" && " Write T @E1 for a term in an environment; where lines are optional.");
    return this.dialogue.open(JSON.stringify(subject), (moves, width) => this.host.patient.ask("quiz", { ...subject, width, moves }, signal));
  }

  private copyLastLine(): void {
    const { field, transcript } = this.dialogue;
    field.value = transcript?.lastLine ?? "";
    field.focus();
  }
}
