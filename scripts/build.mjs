// Writes the bundles to dist/.
import "./build-kernels.mjs";
import { build } from "esbuild";
import { chmodSync, copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { codeCacheName, writeCodeCache } from "./code-cache.mjs";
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
  engine: {
    ...node,
    source: "engine/workspace/worker.ts",
    // Names stay, for profiles and stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    banner: { js: '(function (require, __filename, __dirname) { "use strict";' },
    footer: { js: "})" },
  },
  compute: { ...node, source: "engine/workspace/compute-thread.ts" },
  server: { ...program, source: "server/main.ts", minifyWhitespace: true, minifySyntax: true, lineLimit: 200 },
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

async function bundle(name, { source, ...options }, constants = {}) {
  const outfile = join(dist, `${name}.js`);
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [source],
    outfile,
    bundle: true,
    metafile: true,
    define: { M2TS_VERSION: JSON.stringify(version), ...constants },
    logLevel: "warning",
    ...options,
  });
  if (options.banner === program.banner) chmodSync(outfile, 0o755);
  return Object.keys(metafile.inputs);
}

const inputs = await Promise.all(Object.entries(bundles).map(([name, options]) => bundle(name, options)));
const loader = { ...node, source: "engine/workspace/worker-loader.ts" };
await bundle("worker", loader, { M2TS_CODE_CACHE: JSON.stringify(codeCacheName(dist)) });
await writeCodeCache(dist);
copyFileSync(join(root, "engine", "workspace", "api.d.ts"), join(dist, "index.d.ts"));
writeNotices(inputs.flat(), join(dist, "THIRD-PARTY-NOTICES.txt"));
