// The link is a stored format: see docs/reference/playground.md.

import { choice, settingNames, type Settings } from "./settings";
import { viewNamed, type ViewName } from "./views/table";

/** All that a link holds. */
export interface Place {
  text: string;
  program: number; // from 0
  settings: Partial<Settings>;
  step: number;
  view: ViewName | undefined; // unless it is left to the text
  embed: boolean;
  hide: boolean; // the outcome, and the steps after the current one
  /** These fix the questions of predict and quiz. The engine judges them. */
  topic: string | undefined;
  seed: string | undefined;
  own: boolean; // predict asks about the text's program
}

export function placeOf(text: string): Place {
  return { text, program: 0, settings: {}, step: 0, view: undefined, embed: false, hide: false, topic: undefined, seed: undefined, own: false };
}

/** Reads what follows the # of a link. A damaged one gives an empty page, and the reason. */
export function readLink(fragment: string): { place: Place; damage?: string } {
  const values = new Map<string, string>();
  for (const pair of fragment.replace(/^#/, "").split("&")) {
    const [key = "", ...rest] = pair.split("=");
    values.set(key, rest.join("="));
  }
  const embed = values.get("embed") === "1";
  try {
    return { place: { ...readValues(values), embed } };
  } catch (error) {
    return { place: { ...placeOf(""), embed }, damage: (error as Error).message };
  }
}

function readValues(values: Map<string, string>): Place {
  const get = (key: string) => {
    const value = values.get(key);
    try {
      return value === undefined ? undefined : decodeURIComponent(value);
    } catch {
      throw new Error(`its ${key}= has a % that does not start a whole code; it may have been cut short`);
    }
  };
  const refuse = (key: string): never => {
    throw new Error(`${key}=${(get(key) ?? "").slice(0, 40)} is not one of the choices`);
  };
  const count = (key: string, least: number) => {
    const value = get(key) ?? String(least);
    return /^\d{1,15}$/.test(value) && Number(value) >= least ? Number(value) : refuse(key);
  };

  const own = get("view") === "predict" && values.get("own") === "1", asks = !own && ["predict", "quiz"].includes(get("view") ?? "");
  const [topic, seed] = ["topic", "seed"].map((key) => (asks && values.get(key) ? get(key) : undefined));
  const text = get("p") ?? ((topic ?? seed) ? "" : undefined);
  if (text === undefined) throw new Error("it has no p=, which holds the program");
  if (text.length < Number(values.get("length"))) throw new Error("its p= is shorter than its length= says, so it has been cut short");
  const place = placeOf(text.replace(/\r\n?/g, "\n"));
  for (const setting of settingNames) {
    const value = get(setting);
    if (value === undefined) continue;
    const isAlias = setting === "subst" && ["take4", "take4b"].includes(value);
    Object.assign(place.settings, choice(setting, isAlias ? "naive" : value) ?? refuse(setting));
  }
  if (values.has("view")) place.view = viewNamed(get("view")) ?? refuse("view");
  return { ...place, program: count("program", 1) - 1, step: count("step", 0), hide: own || values.get("hide") === "1", topic, seed, own };
}

/** Half a character cannot be encoded; and brackets and quotes would end a link in Markdown or HTML. */
function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\uFFFD")).replace(/[!'()*]/g, (mark) => "%" + mark.charCodeAt(0).toString(16).toUpperCase());
}

/** Returns the # and what follows it. */
export function writeLink(place: Place): string {
  const pairs = [`p=${encode(place.text)}`];
  if (place.view === "sheet") pairs.unshift(`length=${place.text.length}`); // A sheet that is cut short may still read well.
  if (place.program > 0) pairs.push(`program=${place.program + 1}`);
  for (const setting of settingNames) {
    const value = place.settings[setting];
    if (value) pairs.push(`${setting}=${value}`);
  }
  if (place.step > 0) pairs.push(`step=${place.step}`);
  if (place.view) pairs.push(`view=${place.view}`);
  if (place.topic) pairs.push(`topic=${encode(place.topic)}`);
  if (place.seed) pairs.push(`seed=${encode(place.seed)}`);
  if (place.own && place.view === "predict") pairs.push("own=1");
  if (place.hide) pairs.push("hide=1");
  if (place.embed) pairs.push("embed=1");
  return "#" + pairs.join("&");
}
