import { button, fill, make } from "../dom";
import { choices, type Settings } from "../settings";
import type { ViewName } from "./table";
import type { Host } from "./view";

/** What :quiz asks besides steps, by the word that follows it. */
export const otherQuestions = {
  modes: "eager or lazy", scopes: "static or dynamic", substitute: "one substitution", free: "free names",
  debruijn: "to de Bruijn", named: "from de Bruijn", break: "break a wrong rule", mystery: "mystery evaluator",
};

/** A menu of topics, and a button that calls start with the chosen one. */
export class TopicMenu {
  readonly element;
  private readonly select = make("select", { "aria-label": "Topic" });
  private topic = "mixed";

  constructor(host: Host, topics: Promise<string[]>, label: string, start: (topic: string) => void, others?: Record<string, string>) {
    this.element = make("div", { class: "topics whole" }, this.select, button(label, () => start(this.select.value)));
    host.watch(topics.then((all) => {
      const options = all.map((topic) => make("option", {}, topic));
      const groups = others && [make("optgroup", { label: "Steps" }, ...options),
        make("optgroup", { label: "Other questions" }, ...Object.entries(others).map(([value, words]) => make("option", { value }, words)))];
      fill(this.select, ...(groups ?? options));
      this.select.value = this.topic;
    }));
  }

  show(topic: string): void {
    if (topic !== this.topic) this.select.value = topic.toLowerCase();
    this.topic = topic;
  }
}

/** Puts a new problem on a topic in the editor. */
export function loadProblem(host: Host, view: ViewName, topic: string, under: Partial<Settings> = {}): void {
  host.watch(host.patient.ask("problem", { name: topic, settings: under }).then(({ text, settings }) => host.load(text, { settings, view })));
}

export function describeRules({ mode, model }: Settings): string {
  return (mode === "need" ? "call-by-need" : `${mode} evaluation`) + (model === "subst" ? "" : ` with ${choices.model[model]}`);
}
