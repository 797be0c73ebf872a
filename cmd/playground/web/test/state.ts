// The level smol, and mistaken beliefs.

import assert from "node:assert/strict";

import { aliased, eventually, factorial, link } from "./rig";
import { visit } from "./visit";

visit("a program of several items steps through them all, and prints as it goes", async (v) => {
  await v.open(link("(defvar b (box 1))\n(unbox b)\n(set-box! b 2)\nb\n(unbox 3)", "lang=smol"));
  await v.shows("#prints .later", "1 | #&2");
  await v.shows("#outcome .red", "Error");
  await v.page.locator("#rows .prints").first().click();
  await v.shows("#prints .later", "#&2");
  await v.press("Next →");
  await v.shows("#card b", "The program goes on");
  await v.type("(defvar x 1) (set! x 2)");
  await v.shows("#rows .reason", /nothing for set! to change/);
  await v.shows("#outcome b", "Prints nothing");
});

visit("hide=1 shows only what has been printed so far", async (v) => {
  await v.open(link("(* 6 7) (* 9 9)", "lang=smol&hide=1&step=1"));
  await v.shows("#prints li", "42 | 81"); // It is known, and out of sight.
  const inSight = await v.page.locator("#results").innerText();
  assert.match(inSight, /prints\s+42/);
  assert.doesNotMatch(inSight, /81/);
});

visit("a belief's card runs the program under it, which is labelled until it is dropped", async (v) => {
  await v.open(link(`:lang smol\n${aliased}\n:beliefs`, "program=2"));
  await v.shows(".belief:first-child td code", "#(1 2) | #(9 2)");
  await v.page.getByRole("button", { name: "Run it this way" }).first().click();
  await v.shows("#prints li", "#(1 2)");
  await v.shows("#believing p", /^Mistaken belief defs-copy-structs: a definition or a let copies .* The truth: A definition gives/);
  await eventually(() => assert.match(v.page.url(), /belief=defs-copy-structs/));
  await v.press("Drop the belief");
  await v.shows("#prints li", "#(9 2)");
  assert.equal(await v.page.locator("#believing").isVisible(), false);
  await v.choose("Belief", "defs-copy-structs");
  await v.shows("#prints li", "#(1 2)");
});

visit("a belief's card opens it beside the truth", async (v) => {
  await v.open(link(aliased, "lang=smol&view=beliefs"));
  await v.page.getByRole("button", { name: "Beside the truth" }).first().click();
  await v.shows("#output", /defs-copy-structs is the mistaken belief/);
  await eventually(() => assert.match(v.page.url(), /belief=defs-copy-structs&view=versus/));
});

visit("picking redexes goes on from one item to the next", async (v) => {
  await v.open(link("(+ 1 2) 7 (* 2 2)", "lang=smol&view=redex"));
  for (const term of ["(+ 1 2)", "(* 2 2)"]) await v.page.locator(".form", { hasText: term }).click();
  await v.shows("#verdict", /Score: 2 of 2 steps/);
});

visit("by=call gives a line to each call", async (v) => {
  await v.open(link(factorial(2), "by=call"));
  await v.shows("#rows .term", /\{call fact 2\} \| \{\* 2 \{call fact 1\}\} \| \{\* 2 \{\* 1 \{call fact 0\}\}\} \| \{\* 2 \{\* 1 1\}\} \| 2$/);
});

visit("the glossary's examples of state open at their level", async (v) => {
  await v.open(link("", "view=help"));
  await v.press("(defvar x 1) (defvar y x) (set! x 2) x y");
  await v.shows("#prints li", "2 | 1");
});
