import { fill, find, make, part } from "./dom";
import type { ViewName } from "./link";
import { choice, choices, settingNames, type Settings } from "./settings";

const selectOf = (setting: string) => find(setting, HTMLSelectElement);

export function connectControls(choose: (change: Partial<Settings>) => void): void {
  for (const setting of settingNames) {
    const select = selectOf(setting);
    // On a page, always means the same as auto.
    const options = Object.entries(choices[setting]).filter(([value]) => value !== "always");
    fill(select, ...options.map(([value, label]) => make("option", { value }, label)));
    select.addEventListener("change", () => choose(choice(setting, select.value) ?? {}));
  }
}

/** The views that do not depend on the chosen definition of substitution. */
const unaffected: ViewName[] = ["predict", "scope", "takes", "debruijn", "desugar", "ast", "alpha", "help"];

function cautionOf({ subst, model }: Settings, view: ViewName): string {
  if (subst === "safe" || unaffected.includes(view)) return "";
  const wrong = `${subst} is a wrong definition of substitution`;
  if (view === "models") return `${wrong}. The substitution column uses it; the other two do not substitute.`;
  if (model === "subst" || view === "apply") return `${wrong}, and every step here uses it.`;
  return "A definition of substitution has no effect under environments.";
}

export function showControls(settings: Settings, view: ViewName): void {
  for (const setting of settingNames) selectOf(setting).value = settings[setting] === "always" ? "auto" : settings[setting];
  const caution = part("caution");
  caution.textContent = cautionOf(settings, view);
  caution.hidden = caution.textContent === "";
  part("in-force").textContent = settingNames
    .filter((setting) => setting === "mode" || (setting !== "fold" && selectOf(setting).selectedIndex > 0))
    .map((setting) => selectOf(setting).selectedOptions[0]?.textContent).join(" · ");
}
