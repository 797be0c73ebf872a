import { button, fill, make, part } from "./dom";
import { tabNames, viewNames, viewRows, type ViewName } from "./views/table";

/** The buttons that choose a view: a row of tabs, and a row for the views of the current tab. */
export class Tabs {
  private readonly tabs;

  constructor(choose: (view: ViewName) => void) {
    this.tabs = tabNames.map((title) => {
      const members = viewNames.filter((name) => viewRows[name].tab === title).map((name) => ({ name, element: button(viewRows[name].label, () => choose(name)) }));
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
      if (isCurrent && !viewRows[view].unlisted) tab.latest = view;
      tab.element.setAttribute("aria-pressed", String(isCurrent));
      tab.row.hidden = !isCurrent || tab.members.length === 1;
      for (const { name, element } of tab.members) {
        element.setAttribute("aria-pressed", String(name === view));
        element.hidden = viewRows[name].unlisted === true && name !== view;
        // On a small screen the row scrolls sideways.
        if (name === view) tab.row.scrollLeft = element.offsetLeft - (tab.row.clientWidth - element.offsetWidth) / 2;
      }
    }
  }
}
