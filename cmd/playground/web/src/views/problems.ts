import { button, fill, make } from "../dom";
import { choices, type Settings } from "../settings";
import type { ViewName } from "./table";
import type { Host } from "./view";

/** A menu of topics, and a button that calls start with the chosen one. */
export class TopicMenu {
  readonly element;
  private readonly select = make("select", { "aria-label": "Topic" });
  private topic = "mixed";

  constructor(host: Host, topics: Promise<string[]>, label: string, start: (topic: string) => void) {
    this.element = make("div", { class: "topics whole" }, this.select, button(label, () => start(this.select.value)));
    host.watch(topics.then((all) => {
      fill(this.select, ...all.map((topic) => make("option", {}, topic)));
      this.select.value = this.topic;
    }));
  }

  show(topic: string): void {
    if (topic !== this.topic) this.select.value = topic.toLowerCase();
    this.topic = topic;
  }
}

/** Returns the controls that put a new problem in the editor. */
export function problemMenu(host: Host, view: ViewName): HTMLElement {
  return new TopicMenu(host, host.catalog.then(({ topics }) => topics), "New problem", (name) => {
    host.watch(host.patient.ask("problem", { name, settings: {} }).then(({ text, settings }) => host.load(text, { settings, view })));
  }).element;
}

export function describeRules({ mode, model }: Settings): string {
  return (mode === "need" ? "call-by-need" : `${mode} evaluation`) + (model === "subst" ? "" : ` with ${choices.model[model]}`);
}
