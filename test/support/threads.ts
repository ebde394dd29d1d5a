import { buildSync } from "esbuild";
import { join } from "node:path";
import { silentContext, withContext } from "../../engine/runtime/context";
import { useThreadEntry } from "../../engine/runtime/threads/pool";

/** Lets the calling test file start compute threads, which run the product's jobs or those of another entry. */
export function enableThreads(source = "engine/workspace/compute-thread.ts") {
  const outfile = join(__dirname, `compute-${process.pid}.js`);
  buildSync({ entryPoints: [source], outfile, bundle: true, platform: "node", packages: "external" });
  useThreadEntry(outfile);
}

export const withThreads = (threads, action, seed = 0) => withContext({ ...silentContext(seed), threads }, action);
