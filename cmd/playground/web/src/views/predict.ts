import { button, make } from "../dom";
import type { Setting } from "../settings";
import { recall, remember } from "../storage";
import { Dialogue } from "./dialogue";
import { TopicMenu } from "./problems";
import type { Host, Scene, View } from "./view";

/** The same topic, seed and answers give the same questions. A link's seed may be too long for a number. */
interface Round { name: string; seed: number | string }

const newSeed = () => Math.floor(Math.random() * 2 ** 32);

/** The student says what small programs give, as in :predict. */
export class Predict implements View {
  readonly standsAlone = true;
  readonly withoutEditor: Setting[] = ["lang"];
  readonly element;
  private readonly dialogue: Dialogue;
  private readonly topics: TopicMenu;
  private round = (JSON.parse(recall("visit", "round") ?? "null") as Round | null) ?? { name: "mixed", seed: newSeed() };
  private scene: Scene | undefined;

  constructor(private readonly host: Host) {
    this.dialogue = new Dialogue(host, "prediction", "The outcome", () => this.start(this.round.name),
      button("Hint", () => this.dialogue.move("hint")),
      button("Skip", () => this.dialogue.move("skip")));
    this.dialogue.field.rows = 1;
    const task = make("p", {}, "Say what each program gives: a number, ", make("code", {}, "function"), " or ", make("code", {}, "error"), ".");
    this.topics = new TopicMenu(host, host.catalog.then(({ predictionTopics }) => predictionTopics), "New round", (name) => this.start(name));
    this.element = make("div", { class: "view" }, make("div", { class: "task" }, task, this.topics.element), this.dialogue.log, this.dialogue.form);
  }

  /** Plays the link's round, or else the last one of this tab. */
  async show(scene: Scene): Promise<void> {
    const { topic, seed } = scene;
    const isNamed = topic !== undefined || seed !== undefined, isSame = topic === this.round.name && seed === String(this.round.seed);
    this.scene = scene;
    await this.play(isNamed && !isSame ? { name: topic ?? "mixed", seed: seed ?? newSeed() } : this.round, scene);
  }

  private async play(round: Round, { settings: { lang }, signal }: Scene): Promise<void> {
    const question = { name: round.name, seed: String(round.seed), settings: { lang } };
    await this.dialogue.open(JSON.stringify({ ...round, settings: { lang } }), (moves, width) => this.host.patient.ask("predict", { ...question, width, moves }, signal));
    this.round = round;
    remember("visit", "round", JSON.stringify(round));
    this.topics.show(round.name);
    this.host.record({ topic: question.name, seed: question.seed });
  }

  private start(name: string): void {
    if (this.scene) this.host.watch(this.play({ name, seed: newSeed() }, this.scene).then(() => this.dialogue.restart()));
  }
}
