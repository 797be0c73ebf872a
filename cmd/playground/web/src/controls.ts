import { button, fill, find, make, part } from "./dom";
import type { Belief } from "./protocol";
import { choice, choices, defaults, menus, settingNames, wordsOf, type Setting, type Settings } from "./settings";
import { recall, remember } from "./storage";
import { viewRows, type ViewName } from "./views/table";

/** Returns the value that a menu offers for a value. */
function offered(setting: Setting, value: string): string {
  return Object.keys(choices[setting]).find((other) => wordsOf(setting, other) === wordsOf(setting, value)) ?? value;
}

/** Builds the menus, which stay folded away until they are first asked for. */
export function connectControls(choose: (change: Partial<Settings>) => void): void {
  fill(part("menus"), ...settingNames.flatMap((setting) => {
    const menu = menus[setting];
    const values = Object.keys(choices[setting]).filter((value) => offered(setting, value) === value);
    const select = make("select", { id: setting, "aria-describedby": `about-${setting}` }, ...values.map((value) => make("option", { value }, wordsOf(setting, value))));
    select.addEventListener("change", () => choose(choice(setting, select.value) ?? {}));
    return ["heading" in menu && make("h3", {}, menu.heading),
      make("div", {}, make("label", { for: setting }, menu.label), make("span", { id: `about-${setting}` }, menu.about), select)];
  }));
  const controls = find("controls", HTMLDetailsElement);
  controls.open = recall("visit", "controls") !== undefined;
  controls.addEventListener("toggle", () => remember("visit", "controls", controls.open ? "open" : undefined));
}

/** Groups the menu of beliefs, and has it say what each one claims. */
export function describeBeliefs(beliefs: Belief[]): void {
  const select = find("belief", HTMLSelectElement), { value } = select;
  const group = (label: string, aboutState: boolean) => make("optgroup", { label },
    ...beliefs.filter(({ needsState }) => needsState === aboutState).map(({ name, claim }) => make("option", { value: name }, `${name}: ${claim}`)));
  fill(select, select.options[0], group("About names", false), group("About state and definitions", true));
  select.value = value;
}

function cautionOf({ subst, model, lang, belief }: Settings, view: ViewName): string {
  if (subst === "safe" || viewRows[view].ignoresSubst) return "";
  const wrong = `${subst} is a wrong definition of substitution`;
  if (view === "models") return `${wrong}. The substitution column uses it; the other two do not substitute.`;
  const mayRunOtherwise = lang === "smol" || (belief !== "off" && viewRows[view].followsBelief === true);
  if (model === "subst" && view !== "apply" && mayRunOtherwise) return `${wrong}. It is used unless the program or a belief calls for other rules.`;
  if (model === "subst" || view === "apply") return `${wrong}, and every step here uses it.`;
  return "A definition of substitution has no effect under environments.";
}

/** Labels a view that follows a mistaken belief. Of any other, it says that the belief does not count. */
export function showBelief(belief: Belief | undefined, view: ViewName, drop: () => void): void {
  const banner = part("believing"), { followsBelief, ignoresSubst } = viewRows[view];
  banner.hidden = !belief || (!followsBelief && ignoresSubst === true);
  if (!belief) return;
  const words = followsBelief
    ? [make("b", {}, `Mistaken belief ${belief.name}: `), `${belief.claim}. `, make("b", {}, "The truth: "), belief.truth]
    : [`This view goes by the right rules, so the belief ${belief.name} has no effect here.`];
  fill(banner, make("p", {}, ...words), button("Drop the belief", drop, { class: "whole" }));
}

/** Shows the settings in force. If only some of them count, the others' menus are left out. */
export function showControls(settings: Settings, view: ViewName, counting = settingNames): void {
  for (const setting of settingNames) {
    const select = find(setting, HTMLSelectElement);
    select.value = offered(setting, settings[setting]);
    select.parentElement?.toggleAttribute("hidden", !counting.includes(setting));
  }
  for (const heading of part("menus").querySelectorAll("h3")) heading.hidden = counting.length < settingNames.length;
  const caution = part("caution");
  caution.textContent = cautionOf(settings, view);
  caution.hidden = caution.textContent === "";
  const described = (setting: Setting) => `${menus[setting].label}: ${wordsOf(setting, settings[setting])}`;
  const changed = counting.filter((setting) => offered(setting, settings[setting]) !== defaults[setting]);
  part("changed").textContent = changed.map(described).join(" · ");
  part("in-force").textContent = counting.filter((setting) => setting === "mode" || (setting !== "fold" && setting !== "by" && changed.includes(setting)))
    .map((setting) => wordsOf(setting, settings[setting])).join(" · ");
}
