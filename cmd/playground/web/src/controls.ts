import { fill, find, make, part } from "./dom";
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

export function showControls(settings: Settings): void {
  for (const setting of settingNames) selectOf(setting).value = settings[setting] === "always" ? "auto" : settings[setting];
  const caution = part("caution");
  caution.hidden = settings.subst === "safe";
  caution.textContent = settings.model === "subst"
    ? `${settings.subst} is a wrong definition of substitution, and every step here uses it.`
    : "A definition of substitution has no effect under environments.";
  part("in-force").textContent = settingNames
    .filter((setting) => setting === "mode" || (setting !== "fold" && selectOf(setting).selectedIndex > 0))
    .map((setting) => selectOf(setting).selectedOptions[0]?.textContent).join(" · ");
}
