// A sheet, from wae exercises --link to wae check --sheet.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { eventually, go, link, temporaryFolder } from "./rig";
import { shows, visit, type Visit } from "./visit";

const folder = temporaryFolder();
go("build", "-o", folder, "./cmd/wae");
const wae = (...args: string[]) => spawnSync(join(folder, "wae"), args, { cwd: folder, encoding: "utf8" }).stdout;
const box = (v: Pick<Visit, "page">, number: number) => v.page.getByLabel(`Problem ${number}`, { exact: true });
const holds = (v: Pick<Visit, "page">, number: number, text: string) => eventually(async () => assert.equal(await box(v, number).inputValue(), text));

async function handIn(v: Visit, button: string): Promise<string> {
  const [download] = await Promise.all([v.page.waitForEvent("download"), v.press(button)]);
  await download.saveAs(join(folder, download.suggestedFilename()));
  return download.suggestedFilename();
}

visit("a link's sheet is filled in, handed in, and marked with no doubts", async (v) => {
  for (const [flags, wrong] of [["--topic=mixed", "= 977"], ["--kind=modes", "eager: 977\nlazy: 977"]] as const) {
    const sheet = ["exercises", flags, "--count=3", "--seed=7"];
    writeFileSync(join(folder, "sheet.txt"), wae(...sheet));
    const key = wae(...sheet, "--answers").split("; Problem ")[1]?.replace(/^[^]*?^(\{|:quiz).*\n/m, "") ?? "";
    await v.page.goto("about:blank");
    await v.page.goto(wae(...sheet, "--link", v.host.address).trim());
    await v.page.getByLabel("Your name").fill("Zoë Lee");
    await box(v, 1).fill(key);
    await box(v, 2).fill(wrong);
    await v.shows(".status p", /^Read as .* \| Read as /);
    assert.doesNotMatch(await v.page.locator("body").innerText(), /right|wrong|Steps/);
    await v.page.reload();
    await holds(v, 2, wrong);
    const file = await handIn(v, "Hand in");
    assert.equal(file, "Zoë-Lee.txt");
    const marks = wae("check", "--sheet", "sheet.txt", "--format", "json", file).trim().split("\n").map((line) => JSON.parse(line) as { ok: boolean; review?: true });
    assert.deepEqual(marks.map(({ ok, review }) => [ok, review]), [[true, undefined], [false, undefined], [false, undefined]]);
  }
});

const twoProblems = link("{+ 1 {* 2 3}}\n\n{with {x {/ 1 0}} 7}", "view=sheet");

visit("a line that cannot be read is pointed out, and again before the download", async (v) => {
  await v.open(twoProblems);
  await v.press("Hand in");
  await v.shows("#handing", /downloaded as hand-in\.txt/);
  await v.page.getByRole("button", { name: "Copy the last line" }).first().click();
  await holds(v, 1, "= {+ 1 {* 2 3}}");
  await box(v, 1).fill("= {+ 1 6}\n= {+ 7}\n:lazy");
  await v.shows("#box-1-status .reply p", /^Line 2: .* \| Line 3: .*handed in as a remark/);
  await v.press("Hand in");
  await v.shows("#handing button", "Problem 1 | Hand in anyway");
  assert.equal(await handIn(v, "Hand in anyway"), "hand-in.txt");
});

visit("work outlasts another link and a second tab", async (v) => {
  await v.open(twoProblems);
  await box(v, 1).fill("= 7");
  const other = { page: await v.page.context().newPage() };
  await other.page.goto(v.host.address + twoProblems);
  await box(other, 2).fill("= error");
  await holds(v, 2, "= error");
  await v.open(link("{+ 1 2}", "view=sheet"));
  await v.shows(".subject", "{+ 1 2}");
  await holds(v, 1, "");
  await box(v, 1).fill("= 3");
  await v.open(twoProblems);
  await holds(v, 1, "= 7");
  await shows(other.page.locator("#progress"), "2 of 2 problems begun. Saved in this browser.");
  // Stored work is found by this key in every release.
  assert.equal(await v.page.evaluate(() => localStorage.getItem("wae:/course/week%203/wae/:sheet:bf4bf8cf112fdfb8:1")), "= 7");
});

visit("a browser that stores nothing, and a link that is cut short, are told of", async (v) => {
  await v.page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  });
  await v.open(twoProblems);
  await box(v, 1).fill("= 7");
  await v.shows("#unkept", /will not store your work/);
  const address = wae("exercises", "--link", v.host.address);
  await v.page.goto(address.slice(0, address.lastIndexOf("%3B")));
  await v.shows("#notice", /damaged: .* cut short/);
});
