// Builds the extension and opens the tour: in VS Code if `code` is on PATH, and else in a browser, through code-server.
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { serveEditor } from "./editor/code-server.mjs";
import { root } from "./paths.mjs";
import { run, which } from "./run.mjs";

const examples = join(root, "examples");
const tour = join(examples, "tour.m2ts");
const code = which("code");

if (code) {
  await import("./build.mjs");
  run(code, ["--new-window", `--extensionDevelopmentPath=${root}`, examples, tour]);
} else {
  const { vsix } = await import("./package.mjs");
  const password = randomBytes(12).toString("hex");
  const port = Number(process.env.PORT ?? 0);
  const editor = await serveEditor({ profile: join(root, ".cache", "start"), vsix, password, port, folder: examples });
  console.log(`
There is no \`code\` on PATH, so VS Code is being served to your browser.

  Open      ${editor.url(examples, { openFile: tour })}
  Password  ${password}

From another machine, first run: ssh -L ${editor.port}:127.0.0.1:${editor.port} THIS-MACHINE
Press Ctrl+C to stop.`);
}
