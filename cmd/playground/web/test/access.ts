import assert from "node:assert/strict";
import axe from "axe-core";

import { aliased, closure, factorial, link } from "./rig";
import { visit, type Visit } from "./visit";

const shadowing = "{with {x 5} {+ x {with {x 3} x}}}";

/** A link to each kind of screen, and something that it shows once it is ready. */
const screens: [string, string][] = [
  [link(factorial(3), "step=7"), "#card mark"],
  [link(factorial(2), "model=env&step=14"), "#card mark"],
  [link(closure, "model=env&step=7"), ".figure.dead"],
  [link("(defvar v (mvec 1 (box 2)))\n(vec-set! v 0 v)", "lang=smol&step=7"), ".figure .changed del"],
  [link("{with {x {/ 1 0}} y}\n1", "subst=take2"), "#outcome .red"],
  [link("{with {x 5} {+ x"), "#fault"],
  [link(shadowing, "view=compare"), "#conclusion:not(:empty)"],
  [link(shadowing, "view=redex"), ".form"],
  [link(shadowing, "view=quiz"), ".reply"],
  [link(`${shadowing}\n= {+ 5 {with {x 3} 5}}\n= 10\n{+ 1 2}\n= 3`), "#marks section"],
  [link("", "view=predict"), ".reply"],
  [link(closure, "view=predict&own=1"), ".reply"],
  [link(":quiz mystery 7"), ".reply"],
  [link(shadowing, "view=scope"), "#printed pre"],
  [link(shadowing, "step=1&embed=1"), "#card mark"],
  [link(closure, "model=env&step=6&hide=1"), "#card mark"],
  [link(shadowing, "view=graph&hide=1"), "#cover"],
  [link(closure, "view=models&step=7&hide=1"), ".parting"],
  [link(shadowing, "view=versus"), "#offer"],
  [link(shadowing, "view=graph"), "#summary"],
  [link(`{+ q ${shadowing}}`, "view=ast"), "#tree .node"],
  [link(aliased, "lang=smol&belief=defs-copy-structs&step=3"), "#prints"],
  [link(aliased, "lang=smol&view=beliefs"), ".belief"],
  [link("", "view=help"), "#glossary h3"],
  [link(`; Week 1\n${closure}\n\n:quiz free {+ x 1}`, "view=sheet"), ".subject"],
  ["#p=%", ".empty code"],
];

async function seriousFindings(v: Visit): Promise<string[]> {
  await v.page.evaluate(axe.source);
  const { violations } = await v.page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'], preload: false })");
  return violations.filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target.join()}: ${failureSummary ?? ""}`));
}

for (const colorScheme of ["light", "dark"] as const) {
  for (const width of [1280, 360]) {
    visit(`${colorScheme}, ${width} wide: nothing overflows, and axe finds nothing serious`, async (v) => {
      for (const [address, ready] of screens) {
        await v.page.goto("about:blank");
        await v.open(address);
        await v.page.locator(ready).first().waitFor();
        await v.page.locator("body:not(.busy)").waitFor();
        assert.deepEqual(await seriousFindings(v), [], address);
        const outside = await v.page.locator("html, button:visible:not(.chips *), select:visible, summary:visible, textarea:visible").evaluateAll((all) =>
          all.filter((one) => one.getBoundingClientRect().right > innerWidth || one.scrollWidth > innerWidth).map((one) => one.id || one.textContent));
        assert.deepEqual(outside, [], address);
        const small = await v.page.locator("select, textarea, .cm-content").evaluateAll((all) => all.filter((one) => parseFloat(getComputedStyle(one).fontSize) < 16).length);
        assert.equal(small, 0, `fields that make a phone zoom, at ${address}`);
      }
      await v.type("{+ 1 2}");
      await v.shows("#outcome pre", "3");
      await v.idle(); // Or Stop may be seen half faded in.
      for (const menu of ["#controls", "#recent", "#examples"]) {
        await v.page.locator(`${menu} summary`).click();
        assert.deepEqual(await seriousFindings(v), [], menu);
        await v.page.locator(`${menu} summary`).click();
      }
    }, { colorScheme, viewport: { width, height: 720 } });
  }
}

visit("the keyboard alone reaches the examples, the editor, the steps and a name", async (v) => {
  const tabTo = async (selector: string) => {
    for (let presses = 0; (await v.page.locator(`:is(${selector}):focus`).count()) === 0; presses++) {
      assert.ok(presses < 40, `Tab never reaches ${selector}`);
      await v.page.keyboard.press("Tab");
    }
  };
  await v.open();
  await v.idle();
  await tabTo("#examples summary");
  for (const key of ["Enter", "Tab", "Tab", "Enter"]) await v.page.keyboard.press(key);
  await v.shows("#outcome pre", "8");
  await tabTo(".cm-content");
  await tabTo("#controls summary");
  await v.page.keyboard.press("Enter");
  await tabTo("#mode");
  await tabTo("#trace");
  await v.page.keyboard.press("ArrowRight");
  await v.shows("#announcer", /^Step 1 of 3\. subst/);
  await tabTo(".name");
  await v.shows("#announcer", "x is bound here, by this with");
  await v.page.keyboard.press("ArrowRight");
  await v.shows("#announcer", /^Step 2 of 3/);
  assert.equal(await v.page.locator("#trace:focus").count(), 1);
});
