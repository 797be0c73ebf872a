// What a lecturer needs on a projector, on a phone and in a frame.

import assert from "node:assert/strict";
import type { Locator } from "playwright-core";

import { closure, eventually, factorial, Host, link } from "./rig";
import { shows, visit } from "./visit";

/** Waits until nothing hides or cuts the top or the bottom of an element. */
function inSight(element: Locator): Promise<void> {
  return eventually(async () => assert.ok(await element.evaluate((one) => {
    const { left, width, top, bottom } = one.getBoundingClientRect();
    return [top + 3, bottom - 3].every((y) => one.contains(document.elementFromPoint(left + width / 2, y)));
  })));
}

visit("under a wrong substitution, the models' columns, verdict and banner agree", async (v) => {
  for (const model of ["subst", "env", "dynamic"]) {
    await v.open(link("{with {x 5} {with {x 3} x}}", `subst=take2&view=models&model=${model}`));
    await v.shows("#columns .summary pre", "5 | 3 | 3");
    await v.shows("#conclusion", /take2 is “5”, but with the right definition “3”/);
    await v.shows("#caution", /The substitution column uses it/);
  }
});

visit("on a phone, Next stays in place and the step is in sight", async (v) => {
  await v.open(link(closure));
  await v.shows("#outcome pre", "7");
  const next = await v.page.getByRole("button", { name: "Next →" }).boundingBox();
  assert.ok(next);
  for (const step of [1, 2, 3]) {
    await v.page.mouse.click(next.x + next.width / 2, next.y + next.height / 2);
    await v.shows("#announcer", new RegExp(`^Step ${step} of 5`));
    await inSight(v.page.locator("[aria-current]"));
    assert.ok(await v.page.locator("#card .redex").evaluate((mark) => mark.scrollWidth <= mark.clientWidth && mark.scrollHeight <= mark.clientHeight + 1));
  }
}, { viewport: { width: 360, height: 640 } });

visit("a narrow frame shows the current step and its environment", async (v) => {
  v.host.pages.set("/course/", `<link rel="icon" href="data:,"><iframe src="${Host.path}index.html${link(closure, "embed=1&model=env&step=5")}" width="360" height="600"></iframe>`);
  await v.page.goto(v.host.origin + "/course/");
  const frame = v.page.frameLocator("iframe");
  await shows(frame.locator(".figure.current b"), "E3");
  await inSight(frame.locator(".figure.current"));
  await inSight(frame.locator("[aria-current] .term"));
});

visit("narrow columns keep short forms whole, and where lines hang", async (v) => {
  await v.open(link(closure, "view=models"));
  await v.shows("#columns .summary pre", "7 | 7 | 9");
  assert.deepEqual((await v.page.locator("#columns .term").allTextContents()).filter((term) => /\{\+( x)?\n/.test(term)), []);
  const starts = await v.page.locator(".hanging", { hasText: "{+ x y}" }).first().evaluate((line) => {
    const range = new Range();
    range.selectNodeContents(line);
    const all = [...range.getClientRects()], first = all[0];
    return all.filter(({ top }) => first && top >= first.bottom - 1).map(({ left }) => left - (first?.left ?? 0));
  });
  assert.ok(starts.length > 0 && starts.every((start) => start > 20), starts.join());
});

visit("an arrow on the first row is whole", async (v) => {
  await v.open(link(closure));
  await v.press("Full width");
  await v.shows("#rows ol:first-child li:first-child .term", closure);
  await eventually(async () => {
    await v.page.mouse.move(0, 0);
    await v.page.locator("[aria-current] .name").first().hover();
    const [arrow, box] = await Promise.all([v.page.locator("#arrows .arrow").boundingBox({ timeout: 1000 }), v.page.locator("#trace").boundingBox()]);
    assert.ok(arrow && box && arrow.y >= box.y - 3);
  });
});

visit("a clicker steps wherever the focus was left, and later steps stay hidden after a reload", async (v) => {
  await v.open(link(closure));
  await v.shows("#outcome pre", "7");
  await v.page.locator("#controls summary").click();
  for (const [focus, key, step] of [["[type=range]", "PageDown", 1], ["#mode", "PageDown", 2], ["[type=range]", "PageUp", 1]] as const) {
    await v.page.locator(focus).press(key);
    await v.shows("#position", `Step ${step} of 5`);
  }
  await v.page.getByLabel("Hide later steps").check();
  await v.page.reload();
  await v.shows("#position", "Step 1");
  assert.equal(await v.page.locator("#rows li:visible").count(), 2);
});

visit("a quiz keeps its answers when folding changes, and says when other settings restart it", async (v) => {
  await v.open(link("{+ 1 {+ 2 3}}", "view=quiz"));
  await v.shows(".reply", "{+ 1 {+ 2 3}}");
  await v.page.getByLabel("The next line").fill("{+ 1 5}");
  await v.press("Check");
  await v.shows(".reply.right", /\[add\]/);
  await v.choose("Folding", "never");
  await v.shows("#quiz-note", /keeps the folding/);
  await v.shows(".reply.right", /\[add\]/);
  await v.choose("Mode", "lazy");
  await v.shows("#quiz-note", /starts again/);
  await v.choose("Mode", "eager");
  await v.shows(".reply.right", /\[add\]/);
});

visit("the page says when there are several programs, or no steps", async (v) => {
  await v.open(link("{/ 1 0}"));
  await v.shows("#card", /No step can be taken/);
  await v.shows("#outcome", /division by zero/);
  await v.idle();
  await v.type("{+ 1 {+ 4 5}}\n{+ 1 9}\n10");
  await v.shows("#several:visible", /^This is program 3 of 3\. .* with = /);
  await v.shows("#card", /It is a value/);
});

visit("a laptop shows every example, and the answer under its question", async (v) => {
  await v.open(link("{+ 1 2}", "view=quiz"));
  await v.shows(".reply", "{+ 1 2}");
  const [question, answer] = await Promise.all([v.page.locator(".reply").boundingBox(), v.page.locator("#answer").boundingBox()]);
  assert.ok(question && answer && answer.y - question.y < 120);
  await v.page.locator("#examples summary").click();
  await inSight(v.page.locator("#examples button").last());
}, { viewport: { width: 1366, height: 625 } });

visit("a projector at 200% has ten lines of trace, and steps over a call", async (v) => {
  await v.open(link(factorial(3)));
  await v.shows("#outcome pre", "6");
  await v.press("Next call");
  await v.shows("[aria-current] .term", "{call fact 3}");
  await v.press("Next call");
  await v.shows("[aria-current] .term", "{* 3 {call fact 2}}");
  const [trace, row] = await Promise.all([v.page.locator("#trace").boundingBox(), v.page.locator("[aria-current]").boundingBox()]);
  assert.ok(trace && row && trace.height / row.height >= 10, `${trace?.height ?? 0} / ${row?.height ?? 0}`);
  await v.press("Step over");
  await v.shows("[aria-current] .term", "{* 3 2}");
  await v.shows(".later .term", "6");
}, { viewport: { width: 960, height: 470 } });
