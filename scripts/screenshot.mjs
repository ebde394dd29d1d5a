// usage: node scripts/screenshot.mjs [--theme NAME] [--out FILE]   photographs the packaged extension at work
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { launchBrowser, newPage } from "./editor/browser.mjs";
import { serveEditor } from "./editor/code-server.mjs";
import { Workbench } from "./editor/workbench.mjs";
import { vsix } from "./package.mjs";
import { root } from "./paths.mjs";

const { theme, out } = parseArgs({
  options: {
    theme: { type: "string", default: "Default Dark Modern" },
    out: { type: "string", default: join(root, "docs", "images", "screenshot.png") },
  },
}).values;

const scratch = mkdtempSync(join(tmpdir(), "m2ts-screenshot-"));
const folder = join(scratch, "m2ts");
const script = join(folder, "quartic.m2ts");
cpSync(join(root, "scripts", "editor", "screenshot.m2ts"), script);
const settings = {
  "workbench.colorTheme": theme,
  "breadcrumbs.enabled": false,
  "m2ts.inlineLength": 40,
};
const editor = await serveEditor({ profile: join(scratch, "profile"), vsix, settings });
const browser = await launchBrowser();
try {
  const page = await newPage(browser, { viewport: { width: 1280, height: 680 }, deviceScaleFactor: 1.5 });
  const workbench = new Workbench(page);
  await page.goto(editor.url(folder, { openFile: script }));
  await workbench.lens("--%% A rational", "Run");
  await workbench.command("View: Toggle Primary Side Bar Visibility");
  await workbench.command("m2ts: Show Results");
  await workbench.command("m2ts: Run All");
  await workbench.lens("--%% Something", /degree/);
  const outcome = await workbench.restingLens("--%% A rational", /^✓/);
  await page.mouse.click(outcome.x + 5, outcome.y + 5);
  await workbench.panel.locator(".card", { hasText: "betti" }).locator(".katex").waitFor();
  await page.mouse.move(300, 630);
  await workbench.lens("--%% Something", /^Running ([3-9]|\d\d) s.*degree/);
  await page.screenshot({ path: out });
} finally {
  await browser.close();
  await editor.stop();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
