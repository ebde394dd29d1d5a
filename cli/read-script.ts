import { createReadStream, readFileSync, statSync } from "node:fs";
import { limits } from "../engine/runtime/limits";
import { decodeSource } from "../engine/runtime/source-text";
import type { Script } from "../engine/workspace/messages";
import { UsageError } from "./arguments";

/** No encoding needs more than three bytes for a UTF-16 code unit. The parser applies the exact limit. */
const mostBytes = 3 * limits.sourceCharacters;
const tooLarge = new Error(`a script may have at most ${limits.sourceCharacters} characters`);

const reasons = new Map([
  ["ENOENT", "there is no such file"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission denied"],
]);

async function bytesOf(file: string): Promise<Uint8Array> {
  const stats = file === "-" ? undefined : statSync(file);
  if (stats?.isFile()) {
    if (stats.size > mostBytes) throw tooLarge;
    return readFileSync(file);
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (stats ? createReadStream(file) : process.stdin) as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > mostBytes) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readScript(file: string): Promise<Script> {
  const name = file === "-" ? "stdin" : file;
  try {
    return { name, text: decodeSource(await bytesOf(file)) };
  } catch (thrown) {
    const { code = "", message } = thrown as NodeJS.ErrnoException;
    throw new UsageError(`cannot read ${name}: ${reasons.get(code) ?? message}`);
  }
}
