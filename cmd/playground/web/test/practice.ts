import assert from "node:assert/strict";

import { eventually, link } from "./rig";
import { visit } from "./visit";

const shadowing = "{with {x 5} {+ x {with {x 3} x}}}";

visit("a typed line gets the tutor's verdict, and the quiz survives a reload", async (v) => {
  const answer = async (line: string) => {
    await v.page.getByLabel("The next line").fill(line);
    await v.page.keyboard.press("Enter");
  };
  await v.open(link(shadowing, "view=quiz"));
  await v.shows(".reply", shadowing);
  await answer("{+ 5 {with {x 3} 5}}");
  await v.shows(".reply.wrong", /^wrong \(take2\): you replaced an instance of x/);
  await v.shows("#announcer", /take2/);
  await v.press("Hint");
  await v.shows(".reply.help", /the next redex is/);
  await answer("{+ 5 {with {x 3} x}}");
  await v.shows(".reply.right", /\[subst\]/);
  await v.page.reload();
  await v.shows(".reply.right", /\[subst\]/);
  await v.press("Skip");
  await v.shows(".reply.question", /\{\+ 5 3\}/);
  await answer("8");
  await v.shows(".score", /1 of 3 steps right at the first try, with 1 hint/);
  await v.press("Start again");
  await v.shows(".reply", shadowing);
  await v.press("New problem");
  await eventually(async () => assert.notEqual(await v.page.locator(".reply").textContent(), shadowing));
});

visit("the redex is picked by clicking or by keyboard", async (v) => {
  const click = (text: string) => v.page.locator(".form").getByText(text, { exact: true }).click();
  await v.open(link("{* {+ 1 2} {+ 3 4}}", "view=redex"));
  await click("{+ 3 4}");
  await v.shows("#verdict", /^Not that: .*\{\+ 1 2\} comes first/);
  assert.equal(await v.page.locator("#picking .underlined").count(), 0);
  await click("{+ 1 2}");
  await v.shows("#picking .term", "{* {+ 1 2} {+ 3 4}} | {* 3 {+ 3 4}}");
  await v.page.mouse.move(0, 0);
  await v.page.locator("#picking").focus();
  await v.page.keyboard.press("ArrowRight");
  while (!(await v.page.locator("#announcer").textContent())?.startsWith("Part 2")) await v.page.keyboard.press("ArrowRight");
  await v.shows("#announcer", "Part 2 of 2: {+ 3 4}");
  await v.page.keyboard.press("Enter");
  await v.shows("#picking .term", /\{\* 3 7\}$/);
  await v.page.keyboard.press("ArrowRight");
  await v.page.keyboard.press("Enter");
  await v.shows("#verdict", /Right: \[mul\].*Score: 2 of 3 steps/);
});

visit("a round of predictions judges an answer, survives a reload, and ends with a score", async (v) => {
  const questions = v.page.locator(".reply.question");
  await v.open(link("", "view=predict"));
  await v.page.getByLabel("Topic").selectOption("closures");
  await v.press("New round");
  await v.page.locator("#prediction:focus").fill("123456");
  const first = await questions.textContent();
  await v.page.keyboard.press("Enter");
  await v.shows(".reply.wrong", /123456/);
  await v.page.reload();
  await v.shows(".reply.wrong", /123456/);
  assert.equal(await questions.first().textContent(), first);
  for (let asked = 2; (await v.page.locator(".score").count()) === 0; asked++) {
    await v.press("Skip");
    await eventually(async () => assert.equal(await v.page.locator(".reply.question, .score").count(), asked + 1));
  }
  await v.shows(".score", /^Score: 0 of/);
  await v.press("Start again");
  await eventually(async () => assert.equal(await v.page.locator(".reply").count(), 1));
});

visit("a pasted reduction is marked", async (v) => {
  await v.open();
  await v.shows("#outcome pre", "72");
  await v.type(`Problem 1\n${shadowing}\n= {+ 5 {with {x 3} 5}}\n= 10\n\n2. {* {+ 1 2} 4}\n--> 12`);
  await v.shows("#summary", /^1 of 2 reductions right; 1 wrong line: take2/);
  await v.shows("#marks li b", "| wrong | skips | | skips");
  await v.shows(".cm-lintRange-error", "5");
  await v.page.getByLabel("Require every step").check();
  await v.shows("#summary", /^0 of 2/);
});
