// Writes m2ts-VERSION.vsix in the root.
import "./build.mjs";
import { createVSIX } from "@vscode/vsce";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.mjs";

const largestBytes = 3_000_000;
const { name, version, repository } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

export const vsix = join(root, `${name}-${version}.vsix`);

await createVSIX({
  cwd: root,
  packagePath: vsix,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: repository !== undefined,
});
if (statSync(vsix).size >= largestBytes) throw new Error(`${vsix} must stay under ${largestBytes} bytes`);
