// The entry point of a workspace's thread. It runs the bundle of `worker.ts` from the bytecode that the build saved.
// V8 rejects bytecode of another version or other flags, and then compiles the source as usual.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** The build puts a hash of the source in this name, since V8 compares only the source's length. */
declare const M2TS_CODE_CACHE: string;

function savedBytecode(): Buffer | undefined {
  try {
    return readFileSync(join(__dirname, M2TS_CODE_CACHE));
  } catch {
    return undefined;
  }
}

const filename = join(__dirname, "engine.js");
// The build checks that it is ASCII. Decoding it as UTF-8 would touch twice the memory.
const source = readFileSync(filename).toString("latin1");

/** The build takes the bytecode from here. */
export const script = new Script(source, { filename, cachedData: savedBytecode() });

type Bundle = (require: NodeJS.Require, filename: string, dirname: string) => void;
(script.runInThisContext() as Bundle)(require, filename, __dirname);
