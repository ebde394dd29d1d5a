import { listFiles, PackageManager } from "@vscode/vsce";
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/paths.mjs";
import { npm } from "../../scripts/run.mjs";

const folder = mkdtempSync(join(tmpdir(), "m2ts-install-"));
after(() => rmSync(folder, { recursive: true, force: true }));

const consumer = `import { createWorkspace, type Evaluation } from "m2ts";
const answer: Evaluation = await createWorkspace({ seed: 1 }).evaluate("6 * 7");
// @ts-expect-error the types are real, not \`any\`
answer.nothing;
console.log(answer.results[0].text);`;

function framed(message) {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  return `Content-Length: ${body.length}\r\n\r\n${body}`;
}

/** Installs `source` in an empty project, and uses the command, the library and the server there. */
function checkInstalled(name, source) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  npm(["install", source], project);
  const output = (program, args, input) => execFileSync(program, args, { cwd: project, input, encoding: "utf8" });
  const bin = (command) => join(project, "node_modules", ".bin", command);
  assert.deepEqual(
    readdirSync(join(project, "node_modules")).filter((entry) => !entry.startsWith(".")),
    ["m2ts"],
  );
  assert.equal(output(bin("m2ts"), ["run", "--quiet", "-"], "print(6 * 7)"), "42\n");

  writeFileSync(join(project, "use.mts"), consumer);
  const tsc = join(root, "node_modules", "typescript", "bin", "tsc");
  output(process.execPath, [tsc, "--strict", "--module", "nodenext", "--target", "es2022", "use.mts"]);
  assert.equal(output(process.execPath, ["use.mjs"]), "42\n");
  return firstAnswer(bin("m2ts-language-server"));
}

async function firstAnswer(server) {
  const child = spawn(server, ["--stdio"]);
  child.stdin.write(
    framed({ id: 1, method: "initialize", params: { processId: null, rootUri: null, capabilities: {} } }),
  );
  let received = "";
  for await (const chunk of child.stdout) if ((received += chunk).includes('"capabilities"')) break;
  child.kill();
  assert.match(received, /"name":"m2ts"/);
}

test("the archive from npm pack works outside the checkout", async () => {
  npm(["pack", "--pack-destination", folder]);
  await checkInstalled(
    "from-archive",
    join(
      folder,
      readdirSync(folder).find((file) => file.endsWith(".tgz")),
    ),
  );
});

test("the extension's package holds only what runs", async () => {
  const files = await listFiles({ cwd: root, packageManager: PackageManager.None });
  const runs =
    /^(dist\/(compute|engine|extension|panel|server|worker)\.(js|css)|dist\/fonts\/.*\.woff2|(examples|media|syntaxes)\/.*)$/;
  assert.deepEqual(files.filter((file) => !runs.test(file)).sort(), [
    "LICENSE",
    "README.md",
    "dist/THIRD-PARTY-NOTICES.txt",
    "package.json",
  ]);
});

test("a git URL builds and works", async () => {
  // A repository of the working tree, so that what is tested is what would be committed.
  const repository = join(folder, "repository");
  const git = (cwd, ...args) => execFileSync("git", args, { cwd, encoding: "utf8" });
  const files = git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  git(repository, "init", "-q");
  git(repository, "add", "-A");
  git(repository, "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-qm", "test");
  await checkInstalled("from-git", `git+${pathToFileURL(repository)}`);
});
