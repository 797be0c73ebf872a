import { button, fill, make } from "../dom";
import { choice, type Settings } from "../settings";
import { Columns } from "./columns";
import type { Host, Scene, View } from "./view";

/** A mistaken belief beside the truth, or the choice of one. */
export class Versus implements View {
  private readonly columns: Columns;
  private chosen: Partial<Settings> = {};
  readonly element = make("div", { class: "view" });

  constructor(private readonly host: Host) {
    const drop = () => host.change({ settings: { ...this.chosen, belief: "off", subst: "safe" }, step: 0 });
    this.columns = new Columns(host, button("Another belief", drop, { class: "whole" }));
  }

  async show(scene: Scene): Promise<void> {
    this.chosen = scene.subject.settings;
    if (scene.settings.belief === "off" && scene.settings.subst === "safe") return this.offer(scene);
    if (!this.columns.element.isConnected) fill(this.element, this.columns.element);
    await this.columns.show(scene);
  }

  private async offer({ settings, signal }: Scene): Promise<void> {
    const { beliefs } = await this.host.catalog;
    signal.throwIfAborted();
    const offered = beliefs.filter(({ needsState }) => !needsState || settings.lang === "smol").map(({ name, claim }) => {
      const element = button("", () => this.host.change({ settings: { ...this.chosen, ...choice("belief", name) }, step: 0 }));
      fill(element, make("b", {}, name), ` ${claim}`);
      return make("li", {}, element);
    });
    fill(this.element, make("div", { id: "offer", class: "view scroller" }, make("p", {}, "Choose a mistaken belief, to run it beside the truth."), make("ul", {}, ...offered)));
  }
}
