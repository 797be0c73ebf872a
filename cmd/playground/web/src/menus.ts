import { button, fill, find, make, part } from "./dom";
import { readLink, type Place } from "./link";
import { recentTexts } from "./storage";

/** Has a button open and close a list of choices, and returns that list. */
export function connectMenu(id: string): HTMLElement {
  const menu = find(id, HTMLDetailsElement);
  addEventListener("click", ({ target }) => {
    if (!(target instanceof Element && menu.querySelector("summary")?.contains(target))) close();
  });
  menu.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") close();
  });
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !menu.contains(relatedTarget)) menu.open = false;
  });
  function close() {
    if (menu.open && menu.contains(document.activeElement)) menu.querySelector("summary")?.focus();
    menu.open = false;
  }
  return menu.appendChild(make("div", { class: "choices" }));
}

/** The list is read as the menu opens, since another tab may have added to it. */
export function connectRecent(open: (place: Place) => void): void {
  const list = connectMenu("recent");
  part("recent").querySelector("summary")?.addEventListener("click", () => {
    const entries = recentTexts().map(({ link, at }) => {
      const { place } = readLink(link), entry = button("", () => open(place));
      const when = at === undefined ? "from an earlier visit" : new Date(at).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
      fill(entry, make("code", {}, place.text.trim().slice(0, 300).replace(/\s+/g, " ")), make("small", { class: "grey" }, when));
      return entry;
    });
    fill(list, ...entries, entries.length === 0 && make("p", { class: "grey" }, "The texts that you type are kept here, in this browser."));
  });
}
