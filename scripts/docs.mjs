// usage: node scripts/docs.mjs   writes docs/reference/ from the declarations of the builtins
import "./build-kernels.mjs";
import { build } from "esbuild";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { root } from "./paths.mjs";

const outfile = join(root, ".cache", "reference.cjs");
const contents = `export { catalog } from "./engine/library/builtins"; export * from "./engine/library/reference/pages";`;
await build({ stdin: { contents, resolveDir: root }, outfile, bundle: true, platform: "node", packages: "external" });
const { catalog, referencePages } = createRequire(import.meta.url)(outfile);
const pages = referencePages(catalog());

const folder = join(root, "docs", "reference");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const [file, text] of pages) writeFileSync(join(folder, file), text);
console.log(`Wrote ${pages.size} pages to docs/reference.`);
