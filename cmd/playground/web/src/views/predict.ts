import { button, make } from "../dom";
import { recall, remember } from "../storage";
import { Dialogue } from "./dialogue";
import { topicMenu } from "./problems";
import type { Host, Scene, View } from "./view";

/** The same topic, seed and answers give the same questions. */
interface Round { name: string; seed: number }

const newRound = (name: string): Round => ({ name, seed: Math.floor(Math.random() * 2 ** 32) });

/** The student says what small programs give, as in :predict. */
export class Predict implements View {
  readonly standsAlone = true;
  readonly element;
  private readonly dialogue: Dialogue;
  private round = (JSON.parse(recall("visit", "round") ?? "null") as Round | null) ?? newRound("mixed");
  private scene: Scene | undefined;

  constructor(private readonly host: Host) {
    this.dialogue = new Dialogue(host, "prediction", "The outcome", () => this.start(this.round.name),
      button("Hint", () => this.dialogue.move("hint")),
      button("Skip", () => this.dialogue.move("skip")));
    this.dialogue.field.rows = 1;
    const task = make("p", {}, "Say what each program gives: a number, ", make("code", {}, "function"), " or ", make("code", {}, "error"), ".");
    const topics = topicMenu(host, host.catalog.then(({ predictionTopics }) => predictionTopics), this.round.name, "New round", (name) => this.start(name));
    this.element = make("div", { class: "view" }, make("div", { class: "task" }, task, topics), this.dialogue.log, this.dialogue.form);
  }

  show(scene: Scene): Promise<void> {
    this.scene = scene;
    remember("visit", "round", JSON.stringify(this.round));
    const round = { ...this.round, settings: { lang: scene.settings.lang } };
    return this.dialogue.open(JSON.stringify(round), (moves, width) => this.host.patient.ask("predict", { ...round, width, moves }, scene.signal));
  }

  private start(topic: string): void {
    this.round = newRound(topic);
    if (this.scene) this.host.watch(this.show(this.scene).then(() => this.dialogue.restart()));
  }
}
