// Links that set work.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

import { closure, eventually, link, root } from "./rig";
import { visit, type Visit } from "./visit";

const inSight = (v: Visit) => v.page.locator("body").innerText();
const squeeze = (text: string) => text.replace(/\s+/g, " ").trim();

visit("hide=1 gives nothing away until the last step has been tried", async (v) => {
  for (const [program, secret] of [["{with {x 0} {/ 1 x}}", /division/], ["{with {x 0} y}", /free identifier/]] as const) {
    await v.open(link(program, "hide=1"));
    await v.shows("#outcome", secret); // It is known, and out of sight.
    for (const step of [0, 1]) {
      await v.shows("#position", `Step ${step}`);
      assert.doesNotMatch(await inSight(v), secret);
      assert.doesNotMatch(await inSight(v), /Download|No step/);
      assert.equal(await v.page.locator(".cm-lintRange, #remarks li").count(), 0);
      await v.press("Next →");
    }
    await eventually(async () => assert.match(await inSight(v), secret));
    await v.page.locator(".cm-lintRange-error").waitFor();
  }
  await v.type("{* 6 7}");
  await v.shows("#outcome pre", "42");
  assert.doesNotMatch(await inSight(v), /42/);
  await v.press("Copy link");
  await v.shows("#copy", "Copied");
  assert.match(await v.page.evaluate(() => navigator.clipboard.readText()), /%7D&hide=1$/);
  await v.press("Side by side");
  await v.press("Every order");
  await v.shows("#output", /^This view would give the outcome away/);
  await v.press("Show it anyway");
  await v.shows("#summary", /Every order ends in 42/);
}, { permissions: ["clipboard-read", "clipboard-write"] });

visit("hide=1 does not say whether the columns will part", async (v) => {
  for (const view of ["compare", "models", "versus&belief=take2"]) {
    await v.open(link("{with {x 5} {+ x x}}", `hide=1&view=${view}`));
    await v.shows("#partings", /They do not part|No lookup/); // It is known, and out of sight.
    assert.doesNotMatch(await inSight(v), /not part|No lookup|10/);
  }
});

visit("a topic and a seed give the questions of the prompt", async (v) => {
  const seed = "18446744073709551615", input = `:predict closures ${seed}\nquit\n:quiz laziness ${seed}\nquit\n`;
  const prompt = squeeze(execFileSync("go", ["run", "./cmd/wae"], { cwd: root, input, encoding: "utf8" }));
  const isThePrompts = async () => {
    const program = squeeze(await v.page.locator(".reply.question pre").innerText());
    assert.ok(program.length > 20 && prompt.includes(program), `${program} is not in ${prompt}`);
  };
  await v.open(link(closure, `view=predict&topic=closures&seed=${seed}`));
  await isThePrompts();
  assert.equal(await v.page.locator("#editor").isVisible(), false);
  await v.open(`#view=quiz&topic=laziness&seed=${seed}`);
  await v.shows(".task p", /under lazy/);
  await v.shows("#answer ~ div", /Edit the last line/);
  await isThePrompts();
  await v.open("#view=predict&topic=nothing");
  await v.shows("#notice", /there is no topic nothing; the topics are/);
});
