import { point, stopPointing, surfaceOf } from "../arrows";
import { announce, make, part, type Wrapper } from "../dom";
import type { Name, Scopes } from "../protocol";

/** Makes the names of the terms in a box answer to the pointer and the focus. */
export class Names {
  constructor(private readonly box: HTMLElement, private readonly findEnvironment: (name: string) => Element | undefined) {
    addEventListener("keydown", ({ key }) => {
      if (key === "Escape") this.clear();
    });
    box.addEventListener("scroll", () => (part("tip").hidden = true), { passive: true });
  }

  wrappers(term: HTMLElement, scopes: Scopes, focusable: boolean): Wrapper[] {
    return (scopes.names ?? []).map((name) => {
      const element = make("span", { class: "name", ...(focusable && { tabindex: "0" }) });
      const show = () => this.show(term, element, scopes, name);
      element.addEventListener("mouseenter", show);
      element.addEventListener("focus", () => {
        show();
        announce(name.about);
      });
      for (const type of ["mouseleave", "blur"]) element.addEventListener(type, () => this.clear());
      return { from: name.from, to: name.to, element };
    });
  }

  clear(): void {
    stopPointing(this);
    part("tip").hidden = true;
  }

  private show(term: HTMLElement, element: HTMLElement, scopes: Scopes, name: Name): void {
    point(this, surfaceOf(term, this.box), scopes, name, name.environment ? this.findEnvironment(name.environment) : undefined);
    // Under the whole row, so as to hide nothing of the scope.
    const tip = part("tip"), margin = 8;
    tip.textContent = name.about;
    tip.hidden = false;
    tip.style.left = "0";
    const left = Math.min(element.getBoundingClientRect().left, document.documentElement.clientWidth - tip.offsetWidth - margin);
    tip.style.left = `${Math.max(left, margin)}px`;
    tip.style.top = `${Math.min((term.parentElement ?? term).getBoundingClientRect().bottom + margin / 2, innerHeight - tip.offsetHeight - margin)}px`;
  }
}
