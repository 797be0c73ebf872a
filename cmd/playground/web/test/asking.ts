// Predictions on one's own program and on state, and the other kinds of question.

import assert from "node:assert/strict";

import { link } from "./rig";
import { visit, type Visit } from "./visit";

async function answer(v: Visit, label: string, text: string): Promise<void> {
  await v.page.getByLabel(label).fill(text);
  await v.page.keyboard.press("Enter");
}

visit("own=1 asks about the link's program, and tells nothing until it is answered", async (v) => {
  const program = "{with {x 1} {+ x y}}";
  await v.open(link(program, "view=predict&own=1"));
  await v.shows(".reply.question pre", program);
  await v.holds(program);
  assert.equal(await v.page.locator(".cm-lintRange, #remarks li, #download:visible").count(), 0);
  await v.press("More");
  await v.shows("#output", /^This view would give the outcome away/);
  await v.press("Practice");
  await answer(v, "The outcome", "error");
  await v.shows(".reply.right", /free identifier/);
  await v.press("See its steps");
  await v.shows("#outcome", /free identifier: y/);
  assert.equal(await v.page.locator("#outcome").isVisible(), true);
});

visit(":predict in the text asks about its program", async (v) => {
  await v.open(link("{+ 1 2}"));
  await v.type(":predict {+ 1 y}");
  await v.shows(".reply.question pre", "{+ 1 y}");
  assert.equal(await v.page.locator(".cm-lintRange, #remarks li").count(), 0);
  await answer(v, "The outcome", "error");
  await v.press("See its steps");
  await v.shows("#outcome", /free identifier: y/);
  await v.press("Practice");
  await v.press("New round");
  await v.page.locator("#editor").waitFor({ state: "hidden" });
});

visit("a button asks about the editor's program, which is otherwise out of sight", async (v) => {
  await v.open(link("{* 6 7}", "view=predict"));
  await v.shows(".reply.question", /^1\./);
  assert.equal(await v.page.locator("#editor").isVisible(), false);
  await v.press("Ask about my program");
  await v.shows(".reply.question pre", "{* 6 7}");
  await v.press("Copy link");
  await v.shows("#copy", "Copied");
  assert.match(await v.page.evaluate(() => navigator.clipboard.readText()), /#p=%7B%2A%206%207%7D&view=predict&own=1/);
  await v.type("{* 6");
  await v.shows(".reply", /unmatched/);
}, { permissions: ["clipboard-read", "clipboard-write"] });

visit("a prediction on state opens its steps, and the round goes on afterwards", async (v) => {
  await v.open("#view=predict&topic=aliasing&seed=1");
  await answer(v, "The output", "977");
  await v.shows(".reply.wrong", /977/);
  await v.press("See its steps");
  await v.page.locator("#trace").waitFor();
  await v.shows("#changed", /smol/);
  await v.press("Practice");
  await v.shows(".reply.wrong", /977/);
});

visit("other questions come from the text, the chooser and a link", async (v) => {
  await v.open(link(":quiz free {with {x y} {+ x z}}"));
  await answer(v, "The answer", "x, y, z");
  await v.shows(".reply.wrong", /\bx\b/);
  assert.equal(await v.page.locator(".cm-lintRange").count(), 0);
  await answer(v, "The answer", "z, y");
  await v.shows(".score", /^Score: 0 of 1 answer right at the first try/);
  await v.page.getByLabel("Topic").selectOption("scopes");
  await v.press("New problem");
  await v.shows(".answering label", "The outcome under static scope");
  await v.open("#view=quiz&topic=mystery&seed=7");
  await answer(v, "A program, or the name of the belief", "{+ 1 2}");
  await v.shows(".reply", /you: \{\+ 1 2\} ?3$/);
  await v.press("Give up");
  await v.shows(".score", /This was :quiz mystery 7/);
});
