import { button, fill, make, part } from "./dom";
import { viewNamed, type ViewName } from "./link";

const groups: { title: string; views: Partial<Record<ViewName, string>> }[] = [
  { title: "Steps", views: { steps: "Steps" } },
  { title: "Side by side", views: { compare: "The modes", models: "The models" } },
  { title: "Practice", views: { redex: "Pick the redex", quiz: "Type the next line", predict: "Predict the outcome", check: "Mark a reduction" } },
  {
    title: "More",
    views: {
      scope: "Scopes", takes: "Wrong substitutions", calls: "Calls", derive: "Derivation", debruijn: "De Bruijn",
      desugar: "Without with", ast: "Syntax tree", rules: "Rules", apply: "One substitution", alpha: "Alpha-equality", help: "Glossary",
    },
  },
];

/** These show a command of the text, and mean nothing without it. */
const unlisted: ViewName[] = ["apply", "alpha"];

/** The buttons that choose a view: a row of groups, and a row for the views of the current group. */
export class Tabs {
  private readonly tabs;

  constructor(choose: (view: ViewName) => void) {
    this.tabs = groups.map(({ title, views }) => {
      const members = Object.entries(views).flatMap(([key, label]) => {
        const name = viewNamed(key);
        return name ? [{ name, element: button(label, () => choose(name)) }] : [];
      });
      const tab = {
        members,
        latest: members[0]?.name ?? "steps",
        element: button(title, () => choose(tab.latest)),
        row: make("div", { class: "chips", role: "group", "aria-label": title }, ...members.map(({ element }) => element)),
      };
      return tab;
    });
    fill(part("tabs"), ...this.tabs.map(({ element }) => element));
    fill(part("subtabs"), ...this.tabs.map(({ row }) => row));
  }

  show(view: ViewName): void {
    for (const tab of this.tabs) {
      const isCurrent = tab.members.some(({ name }) => name === view);
      if (isCurrent && !unlisted.includes(view)) tab.latest = view;
      tab.element.setAttribute("aria-pressed", String(isCurrent));
      tab.row.hidden = !isCurrent || tab.members.length === 1;
      for (const { name, element } of tab.members) {
        element.setAttribute("aria-pressed", String(name === view));
        element.hidden = unlisted.includes(name) && name !== view;
      }
    }
  }
}
