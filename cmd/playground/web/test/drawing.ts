import assert from "node:assert/strict";

import { flawsOf } from "./flaws";
import { closure, counters, eventually, factorial, link } from "./rig";
import { visit, type Visit } from "./visit";

const tangle = `(defvar v (mvec 1 2 3))
(defvar w v)
(defvar b (box v))
(defvar p (mvec b v "a string that is far too long to show" (list 1 2 3 4 5 6 7 8 9 10)))
(vec-set! w 0 v)
(let ([q (mvec (lambda (x) x) p)]) (vec-set! v 2 b))`;

/** Goes one step on or back, and waits for its picture. */
async function step(v: Visit, key: "ArrowRight" | "ArrowLeft"): Promise<void> {
  await v.page.evaluate(() => document.querySelector("#canvas svg")?.classList.add("old"));
  await v.page.keyboard.press(key);
  await v.page.locator("#picture:not(.stale) svg:not(.old)").waitFor();
}

const drawingOf = (v: Visit) => v.page.locator("#canvas > *").evaluateAll((all) => all.map((one) => new XMLSerializer().serializeToString(one)).sort().join());

const placesOf = (v: Visit) => v.page.locator(".figure").evaluateAll((all: HTMLElement[]) =>
  all.map((box) => [box.querySelector("p > span")?.textContent ?? "", [box.offsetLeft, box.offsetTop, box.offsetWidth].join()] as const));

visit("the picture shows the step of the card, with the caller and the path of a lookup", async (v) => {
  await v.open(link(closure, "model=env&step=6"));
  await v.shows("#explanation", /not the caller's E3$/);
  await v.shows(".figure.caller", "E3the callerx5");
  await v.shows(".figure.current.new", "E4new, currenty4");
  assert.equal(await v.page.locator(".found, .searched").count(), 0);
  await step(v, "ArrowRight");
  await v.shows(".figure .found", "x3");
  await v.shows("#lookup", "looking up x: E4 → E1");
  assert.equal(await v.page.locator(".link.searched").count(), 1);
  await v.page.getByRole("img", { name: /E4 in E1 \(current\) holds y := 4.*looking up x/ }).waitFor();
  const [picture, trace] = await Promise.all([v.page.locator("#picture").boundingBox(), v.page.locator("#trace").boundingBox()]);
  assert.ok(picture && trace && picture.x >= trace.x + trace.width - 1);
  await v.page.locator("[aria-current] .name").first().hover();
  await v.shows("#tip", "this y is found in E4");
});

for (const viewport of [{ width: 1366, height: 768 }, { width: 390, height: 844 }]) {
  visit(`${viewport.width} wide: things keep their places, no arrow crosses text, and Back shows the same picture`, async (v) => {
    const programs = [[closure, "model=env&mode=need"], [counters, "lang=smol"], [tangle, "lang=smol&model=env"]] as const;
    for (const [program, settings] of programs) {
      await v.page.goto("about:blank");
      await v.open(link(program, settings));
      await v.page.locator("body:not(.busy) .figure").first().waitFor();
      const drawings: string[] = [];
      let before = new Map<string, string>();
      while (await v.page.locator(".moves .primary").isEnabled()) {
        await step(v, "ArrowRight");
        drawings.push(await drawingOf(v));
        assert.deepEqual(await v.page.locator("#canvas").evaluateAll(flawsOf), [], `${settings}, step ${drawings.length}`);
        const places = new Map(await placesOf(v));
        for (const [name, place] of places) assert.equal(place, before.get(name) ?? place, `${name} at step ${drawings.length} of ${settings}`);
        before = places;
      }
      await step(v, "ArrowLeft");
      assert.equal(await drawingOf(v), drawings.at(-2));
      assert.ok(await v.page.locator("#picture .scroller").evaluate((box) => box.scrollWidth <= box.clientWidth), `${settings} fits across`);
    }
  }, { viewport });
}

visit("under substitution two names for one vector are two arrows, and a program with no vector has no picture", async (v) => {
  await v.open(link("(defvar v (mvec 1 2))\n(defvar w v)\n(vec-set! w 0 9)", "lang=smol&step=8"));
  await v.shows(".vector .changed del, .vector .value", "1 | 9 | 2");
  assert.equal(await v.page.locator(".link.refers").count(), 2);
  await v.type("(+ 1 2)");
  await v.page.locator("#picture").waitFor({ state: "hidden" });
});

visit("deep recursion is bounded, and the current call is in sight", async (v) => {
  await v.open(link(factorial(100), "model=env&step=600"));
  await v.shows("#caption", /\d+ not drawn$/);
  assert.ok((await v.page.locator(".figure").count()) <= 25);
  const [box, pane] = await Promise.all([v.page.locator(".figure.current").boundingBox(), v.page.locator("#picture").boundingBox()]);
  assert.ok(box && pane && box.y >= pane.y && box.y + box.height <= pane.y + pane.height);
});

visit("the editor shows where the card's redex was written, and keeps its cursor", async (v) => {
  await v.open(link(`{define half {fun {n} {/ n 2}}}${"\n".repeat(60)}{call half {/ 1 {- 3 2}}}`, "hide=1"));
  await v.page.locator("#rows li").first().waitFor();
  assert.equal(await v.page.locator(".written").count(), 0);
  for (const written of ["{- 3 2}", "{/ 1 {- 3 2}}", "{call half {/ 1 {- 3 2}}}", "{/ n 2}"]) {
    await v.press("Next →");
    await v.shows(".written", written);
    await eventually(async () => {
      const [mark, editor] = await Promise.all([v.page.locator(".written").boundingBox(), v.page.locator("#editor").boundingBox()]);
      assert.ok(mark && editor && mark.y >= editor.y && mark.y + mark.height <= editor.y + editor.height, written);
    });
  }
  assert.equal(await v.page.locator(".moves .primary:focus").count(), 1);
  await v.press("Practice");
  await v.shows(".written", "");
});

visit("a pasted program is offered its level, and its signs are explained", async (v) => {
  await v.open();
  await v.type("(defvar v (mvec 1 2))\n(vec-set! v 0 v)\nv");
  await v.press("Set Level to smol");
  await v.shows("#prints", /#0=#\(#0# 2\).*#0# is the value marked #0=/);
  await v.choose("Model", "env");
  await v.shows(".key.unset", "no value yet");
  await v.press("End");
  await v.shows(".key.unset", "");
});
