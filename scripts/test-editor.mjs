// usage: node scripts/test-editor.mjs [--electron | --code-server] [--only host|clicks]
// Runs the extension-host suite in VS Code, and then clicks through the packaged extension in Chromium.
import { listFiles, PackageManager } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { launchBrowser, newPage } from "./editor/browser.mjs";
import { serveEditor } from "./editor/code-server.mjs";
import { eventually } from "./editor/workbench.mjs";
import { vsix } from "./package.mjs";
import { root } from "./paths.mjs";
import { run } from "./run.mjs";

const options = { electron: { type: "boolean" }, "code-server": { type: "boolean" }, only: { type: "string" } };
const { values: flags } = parseArgs({ options });
const hasScreen = process.platform !== "linux" || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);
const scratch = mkdtempSync(join(tmpdir(), "m2ts-editor-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

/** The files that ship, and the suite beside them. */
async function stage() {
  const [extension, folder] = [join(scratch, "extension"), join(scratch, "scripts")];
  mkdirSync(folder);
  for (const file of await listFiles({ cwd: root, packageManager: PackageManager.None })) {
    cpSync(join(root, file), join(extension, file));
  }
  const suite = join(extension, "suite.js");
  const entryPoints = [join(root, "test", "editor", "host-suite.ts")];
  await build({ entryPoints, outfile: suite, bundle: true, platform: "node", external: ["vscode"] });
  return { folder, paths: { extensionDevelopmentPath: extension, extensionTestsPath: suite } };
}

async function inElectron({ folder, paths }) {
  const { runTests } = await import("@vscode/test-electron");
  const launchArgs = [folder, "--disable-extensions", "--user-data-dir", join(scratch, "electron")];
  await runTests({ ...paths, launchArgs, cachePath: join(root, ".cache", "vscode") });
}

async function inCodeServer({ folder, paths }) {
  const editor = await serveEditor({ profile: join(scratch, "profile") });
  const browser = await launchBrowser();
  try {
    const page = await newPage(browser);
    let [exitCode, lines] = [undefined, 0];
    await page.exposeFunction("codeAutomationExit", (code) => (exitCode = code));
    await page.exposeFunction("codeAutomationLog", (_, words) => {
      // The rest is the workbench's own chatter.
      if (!/^(✔|✖|\d+ passed)/.test(words[0])) return;
      console.log(words[0]);
      lines++;
    });
    await page.goto(editor.url(folder, paths));
    for (let seen = lines; exitCode === undefined; seen = lines) {
      await eventually(
        () => exitCode !== undefined || lines > seen,
        () => "the extension-host suite",
        180,
      );
    }
    if (exitCode !== 0 || lines === 0) throw new Error("the extension-host suite failed");
  } finally {
    await browser.close();
    await editor.stop();
  }
}

if (flags.only !== "clicks") {
  const launch = flags.electron || (hasScreen && !flags["code-server"]) ? inElectron : inCodeServer;
  await launch(await stage());
}
if (flags.only !== "host" && process.platform === "win32") {
  console.log("The click-through needs code-server, which does not run on Windows.");
} else if (flags.only !== "host") {
  const env = { ...process.env, M2TS_VSIX: vsix };
  run(process.execPath, ["--test", "--test-reporter=spec", join("test", "editor", "click-through.test.mjs")], { env });
}
