// usage: node scripts/build.mjs [ENTRY...]   writes the named bundles to dist/, or all of them
import "./build-kernels.mjs";
import { build } from "esbuild";
import { chmodSync, copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeNotices } from "./notices.mjs";
import { root } from "./paths.mjs";

const dist = join(root, "dist");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const node = { platform: "node", target: "node20", mainFields: ["module", "main"] };
const program = { ...node, banner: { js: "#!/usr/bin/env node" } };

/** KaTeX lists each font in three formats, and every browser that runs VS Code reads the first. */
const woff2Only = {
  name: "woff2-only",
  setup: ({ onLoad }) =>
    onLoad({ filter: /katex\.min\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/,url\([^)]+\) format\("(woff|truetype)"\)/g, ""),
      loader: "css",
    })),
};

const bundles = {
  cli: { ...program, source: "cli/main.ts" },
  worker: { ...node, source: "engine/workspace/worker.ts" },
  compute: { ...node, source: "engine/workspace/compute-thread.ts" },
  server: { ...program, source: "server/main.ts" },
  index: { ...node, source: "engine/workspace/index.ts" },
  extension: { ...node, source: "client/extension.ts", external: ["vscode"] },
  panel: {
    source: "client/panel/page/main.ts",
    target: "chrome120",
    minify: true,
    plugins: [woff2Only],
    loader: { ".woff2": "file" },
    assetNames: "fonts/[name]",
  },
};

async function bundle(name) {
  if (!Object.hasOwn(bundles, name)) throw new Error(`no bundle is called ${name}`);
  const { source, ...options } = bundles[name];
  if (!existsSync(join(root, source))) return [];
  const outfile = join(dist, `${name}.js`);
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [source],
    outfile,
    bundle: true,
    metafile: true,
    define: { M2TS_VERSION: JSON.stringify(version) },
    logLevel: "warning",
    ...options,
  });
  if (options.banner) chmodSync(outfile, 0o755);
  return Object.keys(metafile.inputs);
}

// Other scripts import this one, and their arguments are not bundle names.
const named = process.argv[1].endsWith("build.mjs") ? process.argv.slice(2) : [];
const inputs = await Promise.all((named.length > 0 ? named : Object.keys(bundles)).map(bundle));
if (named.length === 0) {
  copyFileSync(join(root, "engine", "workspace", "api.d.ts"), join(dist, "index.d.ts"));
  writeNotices(inputs.flat(), join(dist, "THIRD-PARTY-NOTICES.txt"));
}
