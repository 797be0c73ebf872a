import { fill, find, make, part } from "./dom";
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
  fill(part("menus"), ...settingNames.map((setting) => {
    const values = Object.keys(choices[setting]).filter((value) => offered(setting, value) === value);
    const select = make("select", { id: setting, "aria-describedby": `about-${setting}` }, ...values.map((value) => make("option", { value }, wordsOf(setting, value))));
    select.addEventListener("change", () => choose(choice(setting, select.value) ?? {}));
    return make("div", {}, make("label", { for: setting }, menus[setting].label), make("span", { id: `about-${setting}` }, menus[setting].about), select);
  }));
  const controls = find("controls", HTMLDetailsElement);
  controls.open = recall("visit", "controls") !== undefined;
  controls.addEventListener("toggle", () => remember("visit", "controls", controls.open ? "open" : undefined));
}

function cautionOf({ subst, model }: Settings, view: ViewName): string {
  if (subst === "safe" || viewRows[view].ignoresSubst) return "";
  const wrong = `${subst} is a wrong definition of substitution`;
  if (view === "models") return `${wrong}. The substitution column uses it; the other two do not substitute.`;
  if (model === "subst" || view === "apply") return `${wrong}, and every step here uses it.`;
  return "A definition of substitution has no effect under environments.";
}

/** Says, over any view that may follow it, that a belief is mistaken. */
export function showBelief(belief: Belief | undefined): void {
  const caution = part("caution");
  if (!belief) return;
  fill(caution, make("b", {}, `This follows ${belief.name}, a mistaken belief: `), `that ${belief.claim}. `, make("b", {}, "The truth: "), belief.truth, caution.textContent && ` ${caution.textContent}`);
  caution.hidden = false;
}

/** Shows the settings in force. If only some of them count, the others' menus are left out. */
export function showControls(settings: Settings, view: ViewName, counting = settingNames): void {
  for (const setting of settingNames) {
    const select = find(setting, HTMLSelectElement);
    select.value = offered(setting, settings[setting]);
    select.parentElement?.toggleAttribute("hidden", !counting.includes(setting));
  }
  const caution = part("caution");
  caution.textContent = cautionOf(settings, view);
  caution.hidden = caution.textContent === "";
  const described = (setting: Setting) => `${menus[setting].label}: ${wordsOf(setting, settings[setting])}`;
  const changed = counting.filter((setting) => offered(setting, settings[setting]) !== defaults[setting]);
  part("changed").textContent = changed.map(described).join(" · ");
  part("in-force").textContent = counting.filter((setting) => setting === "mode" || (setting !== "fold" && changed.includes(setting)))
    .map((setting) => wordsOf(setting, settings[setting])).join(" · ");
}
