import { button, fill, make } from "../dom";
import type { Place } from "../link";
import type { Problem, Transcript } from "../protocol";
import type { Setting } from "../settings";
import { recall, remember } from "../storage";
import { Dialogue } from "./dialogue";
import { TopicMenu } from "./problems";
import type { Host, Scene, View } from "./view";

/** The same topic, seed and answers give the same questions. A link's seed may be too long for a number. */
interface Round { name: string; seed: number | string }

const newSeed = () => Math.floor(Math.random() * 2 ** 32);
const code = (text: string) => make("code", {}, text);

/** The student says what small programs give, or what the editor's does, as in :predict. */
export class Predict implements View {
  readonly standsAlone = true;
  readonly element;
  private readonly task = make("p");
  private readonly mine = button("Ask about my program", () => this.host.change({ own: true, hide: true, step: 0, topic: undefined, seed: undefined }), { class: "whole" });
  private readonly dialogue: Dialogue;
  private readonly topics: TopicMenu;
  private round = (JSON.parse(recall("visit", "round") ?? "null") as Round | null) ?? undefined;
  private scene: Scene | undefined;

  constructor(private readonly host: Host) {
    this.dialogue = new Dialogue(host, "prediction", {
      shown: (transcript) => this.describe(transcript),
      startAgain: () => (this.scene?.own ? this.dialogue.restart() : this.start(this.round?.name ?? "mixed")),
      showSteps: (program, isFirst) => this.showSteps(program, isFirst),
    });
    this.dialogue.field.rows = 1;
    this.topics = new TopicMenu(host, host.catalog.then(({ predictionTopics }) => predictionTopics), "New round", (name) => this.start(name));
    this.topics.element.append(this.mine);
    this.element = make("div", { class: "view" }, make("div", { class: "task" }, this.task, this.topics.element), this.dialogue.log, this.dialogue.form);
  }

  withoutEditor({ own }: Place): Setting[] | undefined {
    return own ? undefined : ["lang"];
  }

  /** Asks about the editor's program, or plays the link's round, or else the last one of this tab. */
  async show(scene: Scene): Promise<void> {
    const { own, subject, topic, seed, settings: { lang }, signal } = scene, mixed = lang === "smol" ? "state" : "mixed";
    this.scene = scene;
    this.mine.hidden = own;
    if (own) {
      await this.dialogue.open(JSON.stringify(subject), (moves, width) => this.host.patient.ask("predictOwn", { ...subject, width, moves }, signal));
      return;
    }
    const isNamed = topic !== undefined || seed !== undefined, isSame = topic === this.round?.name && seed === String(this.round?.seed);
    const round = this.round && (!isNamed || isSame) ? this.round : { name: topic ?? mixed, seed: seed ?? newSeed() };
    // Only the level wae changes the questions, so a round outlasts a visit to the steps of a program with state.
    const question = { name: round.name, seed: String(round.seed), settings: { lang: lang === "wae" ? lang : ("full" as const) } };
    await this.dialogue.open(JSON.stringify({ ...round, settings: question.settings }), (moves, width) => this.host.patient.ask("predict", { ...question, width, moves }, signal));
    this.round = round;
    remember("visit", "round", JSON.stringify(round));
    this.topics.show(round.name);
    this.host.record({ topic: question.name, seed: question.seed });
  }

  private describe({ kind, replies }: Transcript): void {
    const own = this.scene?.own === true, asked = replies.filter(({ tone }) => tone === "question").length;
    const program = own && asked <= 1 ? "this program" : "each program";
    if (kind === "output") fill(this.task, `Give all that ${program} prints, in order, as in `, code("1 #(2) error"), ".");
    else fill(this.task, `Say what ${program} gives: a ${own ? "value" : "number"}, `, code("function"), " or ", code("error"), ".");
    this.dialogue.label.textContent = (kind === "output" ? "The output" : "The outcome") + (asked > 1 ? ` of program ${asked}` : "");
    // Until it is answered, the other views must not tell.
    if (own) this.host.record({ hide: !replies.some(({ settled }) => settled) });
  }

  private showSteps({ text, settings }: Problem, isFirst: boolean): void {
    if (this.scene?.own && isFirst) this.host.change({ view: "steps", step: 0 });
    else this.host.load(text, { settings, hide: false });
  }

  private start(topic: string): void {
    this.host.change({ topic, seed: String(newSeed()), own: false, ...(this.scene?.own && { hide: false }) });
    this.dialogue.focusWhenOpen();
  }
}
