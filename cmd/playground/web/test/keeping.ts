// Nothing that a student has typed is lost.

import assert from "node:assert/strict";
import { test } from "node:test";

import { afterEdit, readRecent, textOf, type Recent } from "../src/recent";
import { Host, link } from "./rig";
import { visit } from "./visit";

function typed(...texts: string[]): string[] {
  let list: Recent[] = [];
  texts.forEach((text, i) => (list = afterEdit(list, texts[i - 1] ?? "", { link: link(text), at: i })));
  return list.map(textOf);
}

test("typing keeps one entry for a text, and replacing or clearing it keeps the old one", () => {
  assert.deepEqual(typed("{", "", "{", "{+", "{+ 1 2}", "{+ 1 }", "{+ 1 3}"), ["{+ 1 3}"]);
  assert.deepEqual(typed("{+ 1 2}", "", "7", "77"), ["77", "{+ 1 2}"]);
  assert.deepEqual(typed("{+ 1 2}", "{* 6 7}", "{+ 1 2}"), ["{+ 1 2}", "{* 6 7}"]);
});

test("a damaged list loses only what is damaged", () => {
  assert.deepEqual(readRecent("[{", "#p=1"), [{ link: "#p=1" }]);
  assert.deepEqual(readRecent('[null,{"link":3},{"link":"#p=1","at":5}]', "#p=1&step=1"), [{ link: "#p=1", at: 5 }]);
});

visit("homework outlives a key pressed in a lecturer's link", async (v) => {
  await v.open();
  await v.type("{* 6 7} ; mine");
  await v.open(link("{+ 1 1}"));
  await v.shows("#outcome pre", "2");
  await v.page.locator(".cm-content").press("Space");
  await v.page.reload();
  await v.page.locator("#recent summary").click();
  await v.shows("#recent code", "{+ 1 1} | {* 6 7} ; mine");
  await v.page.locator("#recent button").last().click();
  await v.holds("{* 6 7} ; mine");
});

visit("what the released page stored is carried over", async (v) => {
  v.host.pages.set("/released", '<link rel="icon" href="data:,">');
  await v.page.goto(v.host.origin + "/released");
  // As that page wrote them: never change these.
  await v.page.evaluate((path) => {
    localStorage.setItem(`wae:${path}:draft`, "#p=%7B%2A%206%207%7D%20%3B%20%CE%BB%0A&mode=lazy");
    localStorage.setItem(`wae:${path}:theme`, "dark");
    sessionStorage.setItem(`wae:${path}:hiding`, "on");
  }, Host.path);
  await v.open(link("{+ 1 1}"));
  await v.shows("#position", "Step 0");
  assert.equal(await v.page.locator("html").evaluate((html) => html.style.colorScheme), "dark");
  await v.type("{+ 2 2}");
  await v.page.locator("#recent summary").click();
  await v.page.locator("#recent button", { hasText: "from an earlier visit" }).click();
  await v.holds("{* 6 7} ; λ\n");
  await v.shows("#changed", "Mode: lazy");
  await v.shows("#outcome pre", "42");
});

visit("the page says so if the browser will not store a text", async (v) => {
  await v.open();
  await v.page.evaluate("Storage.prototype.setItem = () => { throw new Error('full'); }; 0");
  await v.type("{* 6 7}");
  await v.shows("#notice", /will not store your text/);
  await v.shows("#outcome pre", "42");
});
