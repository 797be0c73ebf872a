import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { choices, settingNames } from "../src/settings";
import { closure, eventually, factorial, fibonacci, link } from "./rig";
import { visit } from "./visit";

visit("it opens on a worked example, and steps by buttons, keys, the slider and a click", async (v) => {
  await v.open();
  await v.shows("#outcome pre", "72");
  await v.shows("#rows .label", "| [add]= | [subst]= | [mul]= | [subst]= | [add]=");
  await v.press("Next →");
  await v.shows("#card", "[add]{+ 4 2}→6add 4 and 2");
  await v.shows("#rows mark", "{+ 4 2} | 6");
  await v.shows("#announcer", /^Step 1 of 5\. add: add 4 and 2\. Now: \{with \{x 6\}/);
  for (const [key, step] of [["ArrowRight", 2], ["End", 5], ["ArrowRight", 5], ["ArrowLeft", 4], ["Home", 0]] as const) {
    await v.page.keyboard.press(key);
    await v.shows("#position", `Step ${step} of 5`);
  }
  await v.page.getByRole("slider").fill("4");
  await v.shows("#rows mark", "{with {y 36} {+ y y}} | {+ 36 36}");
  await v.page.locator("#rows li").nth(1).click();
  await v.page.getByLabel("Hide later steps").check();
  assert.equal(await v.page.locator("#rows li:visible").count(), 2);
  assert.equal(await v.page.locator("#outcome pre").isVisible(), false);
});

visit("the engine takes every choice of every control", async (v) => {
  await v.open(link("{+ 1 2}"));
  for (const setting of settingNames) {
    for (const value of Object.keys(choices[setting])) {
      const sum = settingNames.indexOf(setting) * 100 + Object.keys(choices[setting]).indexOf(value);
      await v.open(link(`{+ 0 ${sum}}`, `${setting}=${value}`));
      await v.shows(value === "smol" ? "#prints code" : "#outcome pre", String(sum));
    }
  }
});

visit("the controls change the trace", async (v) => {
  await v.open(link(closure));
  await v.shows("#outcome pre", "7");
  await v.choose("Model", "dynamic");
  await v.shows("#outcome pre", "9");
  await v.choose("Level", "wae");
  await v.shows("#fault", /error.*flang/);

  await v.open(link("{with {x 5} {+ x {with {x 3} x}}}"));
  await v.choose("Substitution", "take2");
  await v.shows("#outcome pre", "10");
  await v.shows("#caution", /take2 is a wrong definition/);

  await v.open(link(factorial(2)));
  await v.shows("#rows ol:first-child li:nth-child(2) .term", "{call fact 2}");
  await v.choose("Folding", "never");
  await v.shows("#rows ol:first-child li:nth-child(2) .term", /^\{with \{fact/);
});

visit("a name points at its binder and shades its scope, by pointer and by focus", async (v) => {
  await v.open(link("{with {x 5} {+ x {with {x 3} x}}}"));
  const names = v.page.locator("[aria-current] .name");
  const isOver = async (ring: string, name: number) => {
    const [drawn, text] = await Promise.all([v.page.locator(`#arrows ${ring}`).boundingBox(), names.nth(name).boundingBox()]);
    assert.ok(drawn && text && Math.abs(drawn.x + drawn.width / 2 - text.x - text.width / 2) < 1.5, ring);
  };
  await names.nth(3).hover();
  await isOver(".use", 3);
  await isOver(".binder", 2);
  await v.page.mouse.move(0, 0);
  assert.equal(await v.page.locator("#arrows *").count(), 0);
  await names.nth(1).focus();
  await isOver(".binder", 0);
  assert.equal(await v.page.locator("#arrows .arrow").count(), 1);
  assert.ok((await v.page.locator("#arrows .scope rect").count()) > 0);
  await v.shows("#announcer", /this x is bound by/);
});

visit("a folded name opens, in a row that is not the current one", async (v) => {
  await v.open(link(factorial(2)));
  const row = v.page.locator("#rows li").nth(2);
  await row.hover();
  await row.locator(".name").hover();
  await v.shows("#tip", /^fact = \{fun \{n\}/);
});

visit("the modes and the models stand side by side", async (v) => {
  await v.open(link("{with {x {/ 8 0}} 7}"));
  await v.press("Side by side");
  await v.shows("#columns .summary pre", "error: division by zero | 7 | 7");
  await v.shows("#conclusion", /^Lazy and need avoid the error/);
  const tops = await v.page.locator("#columns section").evaluateAll((all) => all.map((column) => column.getBoundingClientRect().top));
  assert.equal(new Set(tops).size, 1);
  await v.type(closure);
  await v.press("Full width");
  assert.equal(await v.page.locator("#editor").isVisible(), false);
  await v.press("The models");
  await v.shows("#columns .summary pre", "7 | 7 | 9");
  await v.shows("#conclusion", /dynamic/);
});

visit("a long trace stops at a thousand rows, and goes on when asked or linked", async (v) => {
  await v.open(link(fibonacci(15)));
  await v.shows("#outcome pre", "610");
  await v.shows("#more", /steps are shown/);
  assert.equal(await v.page.locator("#rows li").count(), 1001);
  await v.page.keyboard.press("End");
  await eventually(async () => {
    const [row, box] = await Promise.all([v.page.locator("[aria-current]").boundingBox(), v.page.locator("#trace").boundingBox()]);
    assert.ok(row && box && row.y >= box.y && row.y + row.height <= box.y + box.height);
  });
  await v.press("Show more");
  await eventually(async () => assert.equal(await v.page.locator("#rows li").count(), 2001));
  await v.open(link(fibonacci(14), "step=2000"));
  await v.shows("#position", /^Step 1,\d{3} of/); // The link counts the hidden steps too.
});

visit("the trace downloads as LaTeX, Markdown and HTML", async (v) => {
  await v.open(link("{with {x {+ 4 2}} {* x x}}", "mode=lazy"));
  for (const [format, file, content] of [["LaTeX", "trace.tex", /\\end\{document\}/], ["Markdown", "trace.md", /\[subst\]= \{\* \{\+ 4 2\}/], ["HTML", "trace.html", /lazy evaluation/]] as const) {
    await v.page.getByText("Download").click();
    const [download] = await Promise.all([v.page.waitForEvent("download"), v.press(format)]);
    assert.equal(download.suggestedFilename(), file);
    assert.match(readFileSync(await download.path(), "utf8"), content);
  }
});
