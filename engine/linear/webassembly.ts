import { LimitError } from "../runtime/errors";

export const PAGE = 65536;

export interface Instance<Kernel> {
  readonly kernel: Kernel;
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => Instance<unknown>["memory"];
  Instance: new (module: object, imports: object) => { exports: unknown };
};

/** Makes instances of a generated kernel, each with a zeroed memory of its own. The first one compiles it. */
export function instancesOf<Kernel>(wasmBase64: string): (bytes: number) => Instance<Kernel> {
  let compiled: object | undefined;
  return (bytes) => {
    compiled ??= new WebAssembly.Module(Buffer.from(wasmBase64, "base64"));
    try {
      const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
      return { kernel: new WebAssembly.Instance(compiled, { env: { memory } }).exports as Kernel, memory };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      throw new LimitError(`out of memory: a matrix needs ${Math.ceil(bytes / 2 ** 20)} MB of WebAssembly's 4 GB`);
    }
  };
}
