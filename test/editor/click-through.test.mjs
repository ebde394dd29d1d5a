// The packaged extension, used by clicks and keys. `npm run test:editor` builds the package and runs this file.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { launchBrowser, newPage } from "../../scripts/editor/browser.mjs";
import { serveEditor } from "../../scripts/editor/code-server.mjs";
import { eventually, Workbench } from "../../scripts/editor/workbench.mjs";
import { root } from "../../scripts/paths.mjs";

const scratch = mkdtempSync(join(tmpdir(), "m2ts-clicks-"));
const folder = join(scratch, "scripts");
const password = "for-this-test";
const policyViolations = [];
let editor, browser, page, workbench;

before(async () => {
  cpSync(join(root, "test", "editor", "scripts"), folder, { recursive: true });
  const settings = {
    "security.workspace.trust.startupPrompt": "never",
    "files.autoSave": "off",
    "workbench.reduceMotion": "on",
  };
  const vsix = process.env.M2TS_VSIX;
  editor = await serveEditor({ profile: join(scratch, "profile"), vsix, password, settings, askForTrust: true });
  browser = await launchBrowser();
  page = await newPage(browser);
  page.on(
    "console",
    (message) => /Content Security Policy/i.test(message.text()) && policyViolations.push(message.text()),
  );
  workbench = new Workbench(page);
  await page.goto(editor.url(folder, { openFile: join(folder, "first.m2ts") }));
  await page.locator("input.password").fill(password);
  await page.keyboard.press("Enter");
  await page.locator(".editor-instance .view-line").first().waitFor();
});

after(async () => {
  await browser?.close();
  await editor?.stop();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});

let failed = false;

/** The scenarios share one window, so a failure skips the rest. It leaves a screenshot in .cache/screenshots. */
function scenario(name, body) {
  test(name, async (context) => {
    if (failed) return context.skip();
    try {
      await body();
    } catch (error) {
      failed = true;
      const screenshots = join(root, ".cache", "screenshots");
      mkdirSync(screenshots, { recursive: true });
      await page.screenshot({ path: join(screenshots, `${name.replace(/\W+/g, "-")}.png`) });
      throw error;
    }
  });
}

const status = (text) => page.locator(".statusbar-item", { hasText: text });
const notification = (text) => page.locator(".notification-toast", { hasText: text });
const card = (source) =>
  workbench.panel.locator(".results .card", { has: workbench.panel.locator(".source", { hasText: source }) });

async function hoverWord(line, word, expected) {
  await workbench.hover(() => workbench.place(line, word), expected);
  await workbench.dismissHover();
}

scenario("an untrusted folder shows documentation and runs nothing, until it is trusted", async () => {
  await hoverWord("I = minors", "minors", /Ideal/);
  await workbench.clickLine("R = ZZ");
  await page.keyboard.press("Shift+Enter");
  await notification("untrusted").getByRole("button", { name: "Manage Workspace Trust" }).click();
  await page
    .locator(".workspace-trust-editor")
    .getByRole("button", { name: /^Trust\b/ })
    .first()
    .click();
  await page.locator(".workspace-trust-editor", { hasText: "You trust this folder" }).waitFor();
  await workbench.open("first.m2ts");
  await workbench.lens("--%% A submatrix", "Run");
  assert.ok((await workbench.lines()).every(({ result }) => result === undefined));
});

scenario("run a cell, read documentation, and cancel a Gröbner basis without losing variables", async () => {
  await workbench.clickLens("--%% A submatrix", "Run");
  await workbench.result("#first", /^2\b/);
  await workbench.result("I = minors", /^ideal ?\(.*x\^2/);
  await workbench.result("dimViaBezout", /^1\b/);
  await workbench.lens("--%% A submatrix", /^✓ /);
  await hoverWord("#first", "getSubmatrixOfRank", /MaxMinors/);
  await hoverWord("dimViaBezout", "dimViaBezout", /MinimumFieldSize/);
  const onResult = async () => {
    const { box } = await workbench.line("I = minors");
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  };
  await workbench.hover(onResult, /Ideal of R/);
  await workbench.dismissHover();

  await workbench.clickLens("--%% A Gröbner", "Run");
  await workbench.lens("--%% A Gröbner", /^Running \d+ s · .*degree \d+/);
  await status(/m2ts \d+ s · .*degree \d+/).waitFor();
  await workbench.clickLens("--%% A Gröbner", "Cancel");
  await workbench.result("gb(", "cancelled");
  await workbench.clickLens("--%% Still here", "Run");
  await workbench.result("numgens I", "3");
});

scenario("keys run statements and cells, and an edit dims what it outdates", async () => {
  await workbench.open("editing.m2ts");
  await workbench.lens("--%% Numbers", "Run");
  await workbench.clickLine("n = 3");
  await page.keyboard.press("Shift+Enter");
  await page.keyboard.press("Shift+Enter");
  await workbench.result("square", "9");
  assert.equal((await workbench.line("other = 10")).result, undefined);
  await page.keyboard.press("Control+Enter");
  await workbench.result("failure", "error: division by zero");
  await page.locator(".squiggly-error").waitFor();

  await workbench.clickLine("n = 3");
  await page.keyboard.press("End");
  await page.keyboard.type("0\n");
  await page.keyboard.press("Control+S");
  await workbench.result("n = 30", "3", true);
  await workbench.result("square", "9", true);
  await workbench.result("other = 10", "10");
  await status("3 stale results").waitFor();
  await workbench.clickLens("--%% Numbers", "Run Stale");
  await workbench.result("square", "900");
  await workbench.expandWorkspaceView();
  await page.locator(".monaco-list-row", { hasText: /square\s*ZZ = 900/ }).waitFor();
});

scenario("output streams to the panel, a second cell queues, and one key cancels both", async () => {
  await workbench.command("m2ts: Show Results");
  await workbench.clickLens("--%% Endless", "Run");
  await card("while true").locator(".output", { hasText: "started" }).waitFor();
  await workbench.clickLens("--%% Later", "Run");
  await workbench.result("other + 1", "queued");
  await workbench.lens("--%% Later", "Queued");
  await workbench.clickLine("n = 30");
  await page.keyboard.press("Control+Shift+Backspace");
  await workbench.result("(print", "cancelled");
  await workbench.line("other + 1", ({ result }) => result === undefined);
});

scenario("the panel typesets, copies, pins and pages, and keeps text as text", async () => {
  await workbench.open("panel.m2ts");
  await workbench.clickLens("--%% Typeset", "Run");
  await card("f =").locator(".katex .mfrac").first().waitFor();
  await card("matrix").locator(".katex .mtable").first().waitFor();
  await card("img")
    .locator(".katex-html", { hasText: /<img\ssrc=x>\s\\href\{command:x\}\{y\}\s\$%#_/ })
    .waitFor();
  assert.equal(await workbench.panel.locator("img, a").count(), 0);

  const copies = { Input: /^x\^2\+x\*y\+\(1\/4\)\*y\^2$/, LaTeX: /\\frac\{1\}\{4\}/, Text: /^ 2 .*\nx {2}\+ x\*y/ };
  for (const [name, expected] of Object.entries(copies)) {
    await card("f =").getByRole("button", { name }).click();
    await eventually(
      async () => expected.test(await page.evaluate("navigator.clipboard.readText()")),
      () => `${expected} on the clipboard`,
    );
  }

  await card("large").getByRole("button", { name: "Show all" }).click();
  await card("large").getByTitle("Last page").click();
  await card("large")
    .locator("annotation", { hasText: /20\D*z\s*\+\s*1$/ })
    .waitFor({ state: "attached" });

  await card("f =").getByRole("button", { name: "Pin" }).click();
  await workbench.clickLine("R = QQ");
  await workbench.command("m2ts: Clear Results");
  await workbench.panel.locator(".welcome").waitFor();
  await workbench.panel.locator(".pins .katex").waitFor();
  await workbench.panel.getByRole("button", { name: "Unpin" }).click();
  await workbench.panel.locator(".pins").waitFor({ state: "hidden" });
  assert.deepEqual(policyViolations, []);
});

scenario("a probabilistic result says so, and one click certifies it", async () => {
  await workbench.open("certify.m2ts");
  await workbench.clickLens("--%% The standard", "Run");
  await workbench.result("degreeMap", "1 · probabilistic");
  await card("degreeMap").locator(".badge.probabilistic").waitFor();
  await workbench.clickLens("degreeMap", "Rerun with Certify");
  await workbench.result("degreeMap", "1 · certified");
});

scenario("the server's death is reported, and the next run works", async () => {
  await workbench.open("editing.m2ts");
  await workbench.clickLens("--%% Endless", "Run");
  await workbench.lens("--%% Endless", "Cancel");
  const processes = execFileSync("ps", ["-A", "-ww", "-o", "pid=,args="], { encoding: "utf8" }).split("\n");
  const servers = processes.filter((line) => line.includes(scratch) && line.includes("dist/server.js"));
  assert.equal(servers.length, 1);
  process.kill(parseInt(servers[0]), "SIGKILL");
  await notification("variables were lost").waitFor();
  await workbench.line("square", ({ result }) => result === undefined);
  await workbench.clickLens("--%% Numbers", "Run");
  await workbench.result("other = 10", "10");
});

scenario("the walkthrough leads to a script that keeps its results when it is first saved", async () => {
  await workbench.command("View: Close All Editors");
  await workbench.command("m2ts: Get Started");
  await page.locator(".getting-started-step", { hasText: "Write your own script" }).click();
  await workbench.panel.locator("td", { hasText: "Ctrl+Shift+Enter" }).waitFor();
  await page.locator(".getting-started-step.expanded").getByRole("button", { name: "New Script" }).click();
  await workbench.clickLens("--%% A first cell", "Run");
  await workbench.result("I = ideal", /^ideal/);
  await page.keyboard.press("Control+S");
  const input = page.locator(".quick-input-box input");
  await eventually(async () => (await input.inputValue()).startsWith(folder));
  await input.fill(join(folder, "saved.m2ts"));
  await page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  await page.locator(".tab.active", { hasText: "saved.m2ts" }).waitFor();
  await page.locator(".monaco-list-row", { hasText: /I\s*Ideal = / }).waitFor();
  await workbench.result("I = ideal", /^ideal/);
});
