// Compiles each AssemblyScript kernel to a TypeScript module that holds its WebAssembly bytes.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./paths.mjs";

const sources = join(root, "engine", "linear", "assembly");
const generated = join(root, "engine", "linear", "generated");

async function compile(source) {
  const asc = await import("assemblyscript/asc");
  const { error, stderr, binary } = await asc.compileString(readFileSync(source, "utf8"), {
    optimizeLevel: 3,
    runtime: "stub",
    enable: ["simd"],
    noAssert: true,
    importMemory: true,
  });
  if (error) throw new Error(`${source}\n${stderr}`);
  return Buffer.from(binary).toString("base64");
}

mkdirSync(generated, { recursive: true });
for (const name of existsSync(sources) ? readdirSync(sources).filter((file) => file.endsWith(".ts")) : []) {
  const [source, target] = [join(sources, name), join(generated, name)];
  if (existsSync(target) && statSync(target).mtimeMs > statSync(source).mtimeMs) continue;
  writeFileSync(target, `export const wasmBase64: string = "${await compile(source)}";\n`);
}
