import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { closure, eventually, factorial, link } from "./rig";
import { visit } from "./visit";

const square = "{with {x {+ 4 2}} {* x x}}";

visit("the columns step together, and a button goes to where they part", async (v) => {
  await v.open(link(closure, "view=models&step=1"));
  await v.shows("[aria-current] .label", "[subst]= | [bind]= | [bind]=");
  await v.page.keyboard.press("ArrowRight");
  await v.shows("#announcer", /^Step 2 of 9\. substitution: waits\. environments: .* dynamic scope: waits\.$/);
  await v.press("Lexical and dynamic scope part at step 7");
  await v.shows("[aria-current] .parts .term", "{+ 3 y} @E4 | {+ 5 y} @E4");
  await v.shows("[aria-current] .parting", /finds 3 in E1.*finds 5 in E3/);
  await eventually(() => assert.match(v.page.url(), /step=7&view=models/));
});

visit("on a phone, hidden columns tell nothing until it is reached", async (v) => {
  const inSight = () => v.page.locator("#output").innerText();
  await v.open(link("{with {x {/ 8 0}} 77}", "view=compare&hide=1"));
  await v.shows("#conclusion", /avoid the error/);
  assert.doesNotMatch(await inSight(), /zero|error|part|of 1/);
  await v.press("Next →");
  assert.match(await inSight(), /Eager and lazy part here.*division by zero.*avoid the error/s);
}, { viewport: { width: 390, height: 844 } });

visit("on a phone, a link to a late step opens with that step clear of the bar", async (v) => {
  const counter = "(deffun (make)\n  (defvar n 0)\n  (lambda () (set! n (+ n 1)) n))\n(defvar a (make))\n(defvar b (make))\n(a)\n(b)";
  const scenes = [
    [link(counter, "lang=smol&view=models&step=20&hide=1"), "[aria-current] .cells"],
    [link(counter, "lang=smol&step=18"), "#picture"],
    [link("{+ 1 {/ {+ 1 {+ 2 {+ 3 {+ 4 5}}}} 0}}", "step=4"), "#outcome"],
  ] as const;
  for (const [address, part] of scenes) {
    await v.page.goto("about:blank");
    await v.open(address);
    await eventually(async () => {
      const [shown, bar, label] = await Promise.all([part, ".bar", "#output .check"].map((selector) => v.page.locator(selector).boundingBox()));
      assert.ok(shown && bar && shown.y >= 0 && shown.y + shown.height <= bar.y + 1, part);
      assert.ok(label && label.width > 110, "Hide later steps is on one line");
    });
  }
}, { viewport: { width: 390, height: 844 } });

visit("a belief is chosen, and runs beside the truth", async (v) => {
  await v.open(link("(defvar a (mvec 1))\n(defvar b a)\n(vec-set! b 0 2)\na", "lang=smol&view=versus"));
  await v.page.getByRole("button", { name: /^defs-copy-structs/ }).click();
  await v.shows("#columns .summary pre", "#(2) | #(1)");
  await v.shows(".parting", /b := #1.*b := #2/);
  await v.press("Another belief");
  await v.shows("#offer p", /^Choose/);
  await v.press("Every order");
  await v.shows("#refusal", /the order of steps can change the result/);
});

visit("endless columns stop, and go on when asked", async (v) => {
  await v.open(link("{rec {f {fun {n} {call f {+ n 1}}}} {call f 0}}", "view=models"));
  await v.shows("#partings", /^In the steps shown/);
  const lines = await v.page.locator("#lines > li").count();
  await v.press("Show more");
  await eventually(async () => assert.ok((await v.page.locator("#lines > li").count()) > lines));
});

visit("an arrow of the graph shows its step, by pointer or by key", async (v) => {
  await v.open(link(`:graph ${square}`));
  await v.shows("#summary", "7 terms and 8 arrows. Every order ends in 36.");
  await v.page.getByRole("button", { name: /^subst \(lazy\)/ }).locator("text").click();
  await v.shows("#arrow mark", `${square} | {* {+ 4 2} {+ 4 2}}`);
  await v.page.keyboard.press("ArrowDown");
  await v.shows("#arrow pre", "{* {+ 4 2} {+ 4 2}} | {* 6 {+ 4 2}}");
  await v.press("As text");
  await v.shows(".text-form li:first-child", /add \(eager\) to term 2; subst \(lazy\) to term 3/);
  const [download] = await Promise.all([v.page.waitForEvent("download"), v.press(".dot")]);
  assert.match(readFileSync(await download.path(), "utf8"), /^digraph/);
});

visit("a graph of 200 terms fits a phone when asked", async (v) => {
  await v.open(link(factorial(3), "view=graph"));
  await v.shows("#summary", /stops at 200 terms/);
  await v.press("Fit");
  const overflow = await v.page.locator(".viewport").evaluate((box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]);
  assert.deepEqual(overflow, [0, 0]);
}, { viewport: { width: 390, height: 844 } });

visit("the syntax tree ties a use to its binder, and unfolds a big program", async (v) => {
  await v.open(link(closure, "view=ast"));
  await v.page.getByRole("button", { name: /^Id 'x/ }).hover();
  await v.shows(".tied", "With 'x 1 | Id 'x 1");
  await v.page.getByRole("button", { name: /^Fun/ }).focus();
  await v.page.keyboard.press("ArrowDown");
  await v.shows("#node mark", "{+ x y}");
  await v.type("{+ 1 ".repeat(40) + "777" + "}".repeat(40));
  await v.page.locator(".folded").click();
  await v.shows("#tree .node:last-child", "Num 777");
});

visit("normal order is stepped, and its result named unless it is hidden", async (v) => {
  await v.open(link("{define two {fun {f} {fun {x} {call f {call f x}}}}}\n:normal {call two two}", "model=env"));
  await v.shows("#comment", "The result is the Church numeral 4.");
  await v.press("Next →");
  await v.shows("[aria-current] .term", "{fun {x} {call two {call two x}}}");
  await v.page.getByLabel("Hide later steps").check();
  await v.shows("#position", "Step 1");
  await v.shows("#comment", /numeral/);
  assert.equal(await v.page.locator("#comment").isVisible(), false);
});
