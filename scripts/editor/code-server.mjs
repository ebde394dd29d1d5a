// code-server is VS Code's workbench and extension host, shown in a browser. It installs from npm alone.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { root } from "../paths.mjs";
import { npm, run } from "../run.mjs";

/** The last release that runs on Node 20. */
const version = "4.100.3";
// Native modules do not compile under a path with a space in it.
const cache = /\s/.test(root) ? join(homedir(), ".cache", "m2ts") : join(root, ".cache");
const home = process.env.M2TS_CODE_SERVER_DIR ?? join(cache, "code-server");
const installed = join(home, "node_modules", "code-server");

function installCodeServer() {
  if (process.platform === "win32")
    throw new Error("code-server does not run on Windows: put VS Code's `code` on PATH");
  const stamp = join(home, `installed-${version}-node${process.versions.modules}`);
  if (existsSync(stamp)) return;
  console.log(`Installing code-server ${version} in ${home}. This takes a minute or two, once.`);
  rmSync(join(home, "node_modules"), { recursive: true, force: true });
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, "package.json"), JSON.stringify({ private: true }));
  // The install scripts would download ripgrep, so only the native modules that the workbench needs are built.
  const quietly = ["--ignore-scripts", "--omit=dev"];
  const workbench = join(installed, "lib", "vscode");
  npm(["install", `code-server@${version}`, ...quietly], home);
  process.env.npm_config_build_from_source = "true";
  npm(["rebuild", "argon2"], home);
  npm(["install", ...quietly], workbench);
  npm(["install", ...quietly], join(workbench, "extensions"));
  npm(["rebuild", "@vscode/spdlog", "native-watchdog", "@parcel/watcher"], workbench);
  symlinkSync(join(workbench, "node_modules"), join(workbench, "node_modules.asar"));
  writeFileSync(stamp, "");
}

const defaultSettings = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "extensions.ignoreRecommendations": true,
  "git.openRepositoryInParentFolders": "never",
  "chat.commandCenter.enabled": false,
  "window.commandCenter": true,
  "editor.minimap.enabled": false,
};

function prepareProfile(profile, password, settings) {
  const user = join(profile, "data", "User");
  mkdirSync(user, { recursive: true });
  const settingsFile = join(user, "settings.json");
  if (!existsSync(settingsFile))
    writeFileSync(settingsFile, JSON.stringify({ ...defaultSettings, ...settings }, null, 2));
  const config = join(profile, "config.yaml");
  writeFileSync(config, password ? `auth: password\npassword: "${password}"\n` : "auth: none\n", { mode: 0o600 });
  // The version number stays the same from one build to the next, so the last build must go.
  const extensions = join(profile, "extensions");
  rmSync(extensions, { recursive: true, force: true });
  return ["--config", config, "--user-data-dir", join(profile, "data"), "--extensions-dir", extensions];
}

function listeningPort(child) {
  return new Promise((resolve, reject) => {
    let log = "";
    const read = (chunk) => {
      log = (log + chunk).slice(-10_000);
      const port = /listening on http:\/\/127\.0\.0\.1:(\d+)/.exec(log)?.[1];
      if (port) resolve(Number(port));
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("exit", () => reject(new Error(`code-server stopped:\n${log}`)));
  });
}

/** Serves an editor on 127.0.0.1 until `stop` is called or this process ends. Only tests go without a `password`. */
export async function serveEditor({
  profile,
  vsix,
  password,
  port: wantedPort = 0,
  settings,
  askForTrust = false,
  folder,
}) {
  installCodeServer();
  const command = [join(installed, "out", "node", "entry.js"), ...prepareProfile(profile, password, settings)];
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}" };
  // These would override the password and the port, or hand the command to an editor that is already open.
  for (const name of ["PASSWORD", "HASHED_PASSWORD", "PORT", "VSCODE_IPC_HOOK_CLI", "NODE_TEST_CONTEXT"])
    delete env[name];
  if (vsix) run(process.execPath, [...command, "--install-extension", vsix], { env, stdio: ["ignore", "ignore", 2] });

  const flags = [
    "--bind-addr",
    `127.0.0.1:${wantedPort}`,
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-proxy",
  ];
  if (!askForTrust) flags.push("--disable-workspace-trust");
  if (folder) flags.push(folder);
  // It leads a process group of its own, so that its extension hosts and their servers end with it.
  const child = spawn(process.execPath, [...command, ...flags], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const exited = once(child, "exit");
  const kill = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid, "SIGKILL");
  process.on("exit", kill);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(130));
  const port = await listeningPort(child);

  return {
    port,
    /** `paths` are the workbench's start-up options that take one, such as `openFile`. */
    url(folder, paths = {}) {
      const remote = (path) => `vscode-remote://127.0.0.1:${port}${pathToFileURL(path).pathname}`;
      const payload = JSON.stringify(Object.entries(paths).map(([name, path]) => [name, remote(path)]));
      return `http://127.0.0.1:${port}/?folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(payload)}`;
    },
    async stop() {
      kill();
      await exited;
    },
  };
}
