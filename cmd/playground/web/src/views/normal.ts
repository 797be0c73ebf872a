import { fill, make } from "../dom";
import { refusal } from "./orders";
import { Steps } from "./steps";
import type { Host, Scene, View } from "./view";

/** The trace in normal order, and what its result is known as. */
export class Normal implements View {
  private readonly about = make("p", { class: "about" });
  private readonly steps: Steps;
  private readonly comment = make("p", { id: "comment", "aria-live": "polite" });
  readonly element = make("div", { id: "normal", class: "view" });

  constructor(private readonly host: Host) {
    this.steps = new Steps(host);
  }

  async show(scene: Scene): Promise<void> {
    const { why, note } = await this.host.patient.ask("obstacle", scene.subject, scene.signal);
    if (why) {
      fill(this.element, refusal(why));
      return;
    }
    if (!this.steps.element.isConnected) fill(this.element, this.about, this.steps.element, this.comment);
    fill(this.about, "Normal order takes the leftmost outermost redex, inside functions too, until there is none. ", note);
    fill(this.comment);
    await this.steps.show({ ...scene, settings: { ...scene.settings, model: "subst", lang: "full", belief: "off" } });
    const comment = await this.host.patient.ask("recognise", scene.subject, scene.signal);
    if (comment) fill(this.comment, "The result is ", make("b", {}, comment), ".");
  }
}
