import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { placeOf, readLink, writeLink, type Place } from "../src/link";
import { choices, settingNames } from "../src/settings";
import { viewNames } from "../src/views/table";
import { eventually, link, root } from "./rig";
import { visit } from "./visit";

/** Links that have been handed out must open for good: add to these, and never change them. */
const stored: [string, Partial<Place>][] = [
  ["#p=%7B%2B%201%202%7D", {}],
  ["#p=%7B%2B%201%202%7D&mode=lazy&model=env&lang=plai&subst=take2&step=3&view=quiz&embed=1",
    { settings: { mode: "lazy", model: "env", lang: "plai", subst: "take2" }, step: 3, view: "quiz", embed: true }],
  ["#p={+ 1 2}", {}],
  ["#p={+%201%202}&colour=%zz&&utm", {}],
  ["#program=2&fold=never&subst=take4&p={= 1 2}%0D%0A%CE%BB", { text: "{= 1 2}\nλ", program: 1, settings: { subst: "naive", fold: "never" } }],
  ["#p=", { text: "" }],
  ["#p={+ 1 2}&hide=1&topic=%zz&seed=x", { hide: true }],
  ["#view=predict&topic=closures&seed=7", { text: "", view: "predict", topic: "closures", seed: "7" }],
  ["#p={+ 1 2}&lang=smol&belief=def-by-ref&by=call&view=versus", { settings: { lang: "smol", belief: "def-by-ref", by: "call" }, view: "versus" }],
  ["#p={+ 1 2}&view=predict&own=1", { view: "predict", own: true, hide: true }],
  ["#view=sheet&length=7&p=%7B%2B%201%202%7D", { view: "sheet" }],
];

test("stored links read as they always did", () => {
  for (const [fragment, place] of stored) assert.deepEqual(readLink(fragment), { place: { ...placeOf("{+ 1 2}"), ...place } }, fragment);
});

test("a link reads back as its place, and holds nothing that would end it in Markdown or HTML", () => {
  const place: Place = { text: `a&b=c#d%e+f (g) "h" 'i' <j> 𝑥\n`, program: 2, settings: { mode: "need", fold: "never" }, step: 7, view: "quiz", embed: true, hide: true, own: false, topic: "a&b", seed: "7" };
  assert.deepEqual(readLink(writeLink(place)), { place });
  assert.doesNotMatch(writeLink(place), /[\s()"'<>]/);
  assert.equal(readLink(writeLink(placeOf("\ud800"))).place.text, "\uFFFD");
});

test("a damaged link gives an empty page and a reason", () => {
  for (const fragment of ["#p=%7B%2", "#p=%FF", "#mode=lazy", "#p=1&mode=idle", "#p=1&mode=constructor", "#p=1&step=-1", "#p=1&step=1e3", "#p=1&program=0", "#p=1&view="]) {
    const { place, damage } = readLink(fragment);
    assert.deepEqual(place, placeOf(""), fragment);
    assert.ok(damage, fragment);
  }
});

test("the manual names every value of a link, and its own links are sound", () => {
  const manual = readFileSync(join(root, "docs", "reference", "playground.md"), "utf8");
  for (const value of [...viewNames, ...settingNames.flatMap((setting) => [setting, ...Object.keys(choices[setting])])]) {
    assert.ok(manual.includes("`" + value + "`"), value);
  }
  const examples = manual.match(/#p=[^\s"`]+/g) ?? [];
  assert.ok(examples.length > 1);
  for (const example of examples) assert.equal(readLink(example.replaceAll("&amp;", "&")).damage, undefined, example);
});

visit("a link opens at its settings and its step", async (v) => {
  await v.open("index.html" + link("{with {x {+ 1 2}} {* x x}}", "mode=lazy&step=2&unknown=1"));
  await v.shows("[aria-current] .term", "{* 3 {+ 1 2}}");
  await v.shows("#position", "Step 2 of 4");
  assert.equal(await v.page.getByLabel("Mode", { exact: true }).inputValue(), "lazy");
  await v.open("index.html" + link("{+ 20 22}", "step=99"));
  await v.shows("[aria-current] .term", "42");
});

visit("a damaged link says so and opens an empty page", async (v) => {
  await v.open("#p=%7B%2B%201%2");
  await v.shows("#notice", /This link is damaged/);
  await v.shows("#output", /^Type a program/);
  await v.type("{+ 1 2}");
  await v.shows("#outcome pre", "3");
});

visit("a copied link leads to the very step", async (v) => {
  await v.open();
  await v.type("{with {x {+ 1 2}} {* x x}}");
  await v.choose("Mode", "need");
  await v.shows("#rows .term", /\{\* 3 3\} \| 9$/);
  await v.shows("#rows ol:first-child li:nth-child(2) .term", "{* {+ 1 2} {+ 1 2}}");
  await v.press("Next →");
  await v.press("Copy link");
  await v.shows("#copy", "Copied");
  const copied = await v.page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, v.host.address + "#p=%7Bwith%20%7Bx%20%7B%2B%201%202%7D%7D%20%7B%2A%20x%20x%7D%7D&mode=need&step=1");
  const other = await v.page.context().newPage();
  await other.goto(copied);
  await eventually(async () => assert.equal(await other.locator("[aria-current] .term").textContent(), "{* {+ 1 2} {+ 1 2}}"));
}, { permissions: ["clipboard-read", "clipboard-write"] });

visit("names that look like markup stay text in every view", async (v) => {
  const name = "<img/src=x>", program = `{with {${name} {+ 1 2}} {+ ${name} <script>alert</script>}}`;
  for (const view of ["steps", "compare", "models", "redex", "quiz", "scope", "derive", "ast", "graph", "normal"]) {
    await v.open(link(program, `step=2&view=${view}`));
    await v.shows("#output", /<img\/src=x>/);
    await v.idle();
    assert.equal(await v.page.locator("body img:not(.cm-widgetBuffer), body script").count(), 0, view);
  }
  await v.open(link(`${program}\n= ${name}`));
  await v.shows("#marks", /wrong.*<img\/src=x>/);
  await v.open(`#p=1&mode=${encodeURIComponent(name)}`);
  await v.shows("#notice", /mode=<img\/src=x>/);
  assert.equal(await v.page.locator("body img:not(.cm-widgetBuffer), body script").count(), 0);
});
