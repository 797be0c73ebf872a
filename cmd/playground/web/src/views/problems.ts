import { button, fill, make } from "../dom";
import { choices, type Settings } from "../settings";
import type { Host } from "./view";

/** Returns a menu of topics, and a button that calls start with the chosen one. */
export function topicMenu(host: Host, topics: Promise<string[]>, first: string, label: string, start: (topic: string) => void): HTMLElement {
  const select = make("select", { "aria-label": "Topic" });
  host.watch(topics.then((all) => fill(select, ...all.map((topic) => make("option", topic === first ? { selected: "" } : {}, topic)))));
  return make("div", { class: "topics whole" }, select, button(label, () => start(select.value)));
}

/** Returns the controls that put a new problem in the editor. */
export function problemMenu(host: Host): HTMLElement {
  return topicMenu(host, host.catalog.then(({ topics }) => topics), "mixed", "New problem", (name) => {
    host.watch(host.patient.ask("problem", { name }).then(({ text, settings }) => host.practise(text, settings)));
  });
}

export function describeRules({ mode, model }: Settings): string {
  return (mode === "need" ? "call-by-need" : `${mode} evaluation`) + (model === "subst" ? "" : ` with ${choices.model[model]}`);
}
