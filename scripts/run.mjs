import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { root } from "./paths.mjs";

const isWindows = process.platform === "win32";

/** Runs a program to its end on this terminal, and stops this script if it fails. */
export function run(program, args, options = {}) {
  // On Windows, `npm` and `code` are batch files, which only a shell can start.
  const { status, error } =
    isWindows && program.endsWith(".cmd")
      ? spawnSync([program, ...args].map((word) => `"${word}"`).join(" "), {
          cwd: root,
          stdio: "inherit",
          shell: true,
          ...options,
        })
      : spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** The full path of a program on PATH, if it is there. */
export function which(name) {
  const files = isWindows ? [`${name}.cmd`, `${name}.exe`] : [name];
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => files.map((file) => join(folder, file)))
    .find((path) => existsSync(path) && statSync(path).isFile());
}

/** An outer npm hands its flags down through the environment, so those that would misdirect an install are reset. */
export function npm(args, cwd = root) {
  const here = ["--prefix", cwd, "--global=false", "--dry-run=false", "--no-audit", "--no-fund", "--loglevel=error"];
  // Standard output stays clean for `npm pack`, whose callers read the name of the archive from it.
  run(which("npm") ?? "npm", [...args, ...here], { cwd, stdio: ["ignore", 2, 2] });
}
