import assert from "node:assert/strict";

import { eventually, fibonacci, link } from "./rig";
import { visit, type Visit } from "./visit";

/** It counts up for ever, by steps that take long: each squares a large number. */
const endless = `{rec {f {fun {n} {call f {+ n {/ {* n n} {* n n}}}}}} {call f ${"7".repeat(400)}}}`;

async function stillWorks(v: Visit): Promise<void> {
  await v.type("{* 6 7}");
  await v.shows("#outcome pre", "42");
}

visit("an endless program can be stepped through, stopped, and typed over", async (v) => {
  await v.open(link(endless));
  await v.press("Next →");
  await v.press("Next →");
  await v.shows("#card", /^\[call\]/);
  await v.shows("#outcome", "Running…");
  await v.press("Stop");
  await v.shows("#notice", /^Stopped/);
  await v.shows("#outcome", "The run did not reach its end.");
  await v.idle();
  await v.holds(endless);
  await v.press("Next →");
  await v.shows("#card", /^\[mul\]/);
  await v.press("Run again");
  await v.shows("#outcome", "Running…");
  await stillWorks(v);
});

for (const [limit, program, message] of [
  ["a loop", "{call {fun {x} {call x x}} {fun {x} {call x x}}}", /never finishes/],
  ["the limit on steps", fibonacci(40), /limit of 10,000,000 steps/],
  ["the limit on depth", "{rec {f {fun {n} {+ 1 {call f {+ n 1}}}}} {call f 0}}", /1,000,000 deep/],
  ["the limit on digits", "{rec {f {fun {n} {call f {* n n}}}} {call f 2}}", /100,000 digits/],
] as const) {
  visit(`it survives ${limit}`, async (v) => {
    await v.open(link(program));
    await v.shows("#outcome", message);
    await v.holds(program);
    await stillWorks(v);
  });
}

visit("it survives a text that is nested more deeply than a browser's stack", async (v) => {
  const depth = 5000;
  await v.open(link("{+ 1 ".repeat(depth) + "0" + "}".repeat(depth)));
  await v.shows("#outcome pre, #notice span", /5000|gave up/);
  await v.shows(".cm-line", /^\{\+ 1 \{\+ 1/);
  await v.page.locator(".cm-content").click({ position: { x: 5, y: 20 } });
  await v.page.keyboard.press("ControlOrMeta+a");
  await v.page.keyboard.type("{* 6 7}");
  await v.shows("#outcome pre", "42");
});

visit("it survives a crash of the worker", async (v) => {
  await v.open(link("{+ 1 2}"));
  await v.shows("#outcome pre", "3");
  await v.idle();
  await eventually(() => assert.equal(v.page.workers().length, 2));
  for (const worker of v.page.workers()) await worker.evaluate("self.waeAnswer = () => { throw new RangeError('out of stack'); }; 0");
  await v.type("{+ 20 2}");
  await v.shows("#notice", /gave up.*out of stack/);
  await v.holds("{+ 20 2}");
  await v.shows("#output", "There is nothing to show.");
  await v.press("Run again");
  await v.shows("#outcome", "The run did not reach its end.");
  await v.press("Run again");
  await v.shows("#outcome pre", "22");
});
