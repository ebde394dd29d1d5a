// Installs the dependencies unless they already match the lock file. It imports none of them.
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.mjs";
import { npm } from "./run.mjs";

const modules = join(root, "node_modules");
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function isInstalled([path, { version, optional }]) {
  try {
    return path === "" || optional || readJson(join(root, path, "package.json")).version === version;
  } catch {
    return false;
  }
}

// A linked folder belongs to some other checkout, and `npm ci` would empty it.
const isLinked = lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink();
if (!isLinked && !Object.entries(readJson(join(root, "package-lock.json")).packages).every(isInstalled)) {
  console.error("Installing dependencies…");
  npm(["ci", "--include=dev", "--ignore-scripts"]);
}
