import assert from "node:assert/strict";

import { eventually, link } from "./rig";
import { visit } from "./visit";

visit("the trace follows the typing, and errors are underlined in place", async (v) => {
  await v.open(link(""));
  await v.page.getByRole("textbox", { name: "Program" }).click();
  await v.page.keyboard.type("{with {x 5} {+ x y}");
  await v.shows("#fault", /error/);
  await v.shows(".cm-lintRange-error", "{");
  await v.page.keyboard.type("}");
  await v.shows("#outcome", /Error free identifier: y/);
  await v.shows(".cm-lintRange-error", "y");
  await v.shows(".cm-content .blue", "with | +");
  await v.shows(".matching", "{ | }");
  for (const key of ["ArrowLeft", "ArrowLeft", "Backspace", "Enter", "x"]) await v.page.keyboard.press(key);
  await v.shows("#outcome pre", "10");
  await v.holds("{with {x 5} {+ x \n              x}}");
  await v.shows("#remarks", "");
});

visit("in the editor, a name under the cursor or the pointer shows its binder", async (v) => {
  await v.open(link("{with {x 5}\n{+ 1 x}}"));
  await v.shows("#outcome pre", "6");
  await v.page.locator(".cm-line").last().click();
  await v.page.keyboard.press("ArrowLeft");
  await v.page.keyboard.press("ArrowLeft");
  await v.shows("#about", /this x is bound by/);
  const use = await v.page.locator("#arrows .use").boundingBox();
  assert.ok(use);
  await v.page.getByRole("slider").focus();
  await v.shows("#about", "");
  await v.page.mouse.move(use.x + use.width / 2, use.y + use.height / 2);
  await v.shows("#about", /this x is bound by/);
  assert.equal(await v.page.locator("#arrows .arrow").count(), 1);
});

visit("the text survives a reload at once, a later visit, and the opening of a link", async (v) => {
  await v.open(link("{+ 1 1}"));
  await v.shows("#outcome pre", "2");
  await v.type("{* 6 7} ; mine");
  await v.page.reload();
  await v.holds("{* 6 7} ; mine");
  await v.shows("#outcome pre", "42");

  const later = await v.page.context().newPage();
  await later.goto(v.host.address + link("{+ 2 2}"));
  await later.getByRole("button", { name: "Next →" }).click();
  await later.goto(v.host.address + "index.html");
  await eventually(async () => assert.equal(await later.locator(".cm-line").textContent(), "{* 6 7} ; mine"));
});

visit("an example leads through its programs, and Back returns to the student's text", async (v) => {
  await v.open(link("{+ 1 1}"));
  await v.page.getByText("Examples", { exact: true }).click();
  await v.press("Eager against lazy evaluation");
  await v.shows("#which-program", "1 of 4");
  await v.shows("#outcome", "Result9in 3 steps");
  await v.press("Next program");
  await v.shows("#outcome", "Result9in 4 steps");
  const mode = v.page.getByLabel("Mode", { exact: true });
  assert.equal(await mode.inputValue(), "lazy");
  await v.choose("Mode", "need");
  await v.shows("#outcome", "Result9in 3 steps");
  await v.page.locator(".cm-line", { hasText: "{/ 8 0}" }).last().click();
  await v.shows("#outcome", /division by zero/);
  assert.equal(await mode.inputValue(), "eager");
  await v.page.goBack();
  await v.holds("{+ 1 1}");
});

visit("a command of the text opens its view", async (v) => {
  await v.open(link("{+ 1 2}\n:debruijn {with {x 5} x}", "program=2"));
  await v.shows("#printed", "{with 5 [0]}");
  await v.press("Steps");
  await v.shows("#outcome pre", "5");
  await v.page.reload();
  await v.shows("#outcome pre", "5");
  await v.press("More");
  await v.press("Glossary");
  await v.shows("#glossary h3", /capture/);
  await v.press(":help take2");
  await v.shows("h3:focus", /^take2/);
  await v.press(":trace {if {< 1 2} 10 {/ 1 0}}");
  await v.shows("#outcome pre", "10");
});
