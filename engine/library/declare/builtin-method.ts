import { proveRingsOf } from "../../algebra/pending-proofs";
import type { Method } from "../../language/dispatch";
import { Mismatch } from "../../language/messages";
import { session } from "../../language/session";
import type { Type, Value } from "../../language/values/type";
import { certified, context } from "../../runtime/context";
import type { CatalogSignature, Entry } from "./catalog";
import { parseOptions } from "./options";

/** Converts the arguments and options, calls the implementation, and converts its result. */
function invoker({ name, kind }: Entry, signature: CatalogSignature): Method["invoke"] {
  const { parameters, result, implementation, options: specs, probabilistic } = signature;
  const defaults = parseOptions(name, specs, []);
  const argument = (args: readonly Value[], i: number): unknown => {
    try {
      return parameters[i].from(args[i]);
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      const role = kind === "operator" ? "operand" : "argument";
      throw new Mismatch(`${role} ${i + 1} of ${name === "SPACE" ? "adjacency" : name}: ${error.message}`);
    }
  };
  const run = (args: readonly Value[], options: unknown): Value => {
    if (args.length === 1) return result.to(implementation(argument(args, 0), options));
    if (args.length === 2) return result.to(implementation(argument(args, 0), argument(args, 1), options));
    return result.to(implementation(...args.map((_, i) => argument(args, i)), options));
  };
  const certifiable = "Certify" in specs;
  return (args, pairs) => {
    const options = pairs.length === 0 ? defaults : parseOptions(name, specs, pairs);
    if (certifiable && (options.Certify === true || session().certifyAll)) {
      return certified(() => {
        args.forEach(proveRingsOf);
        return run(args, { ...options, Certify: true });
      });
    }
    if (probabilistic === "always") context().probabilistic(name);
    return run(args, options);
  };
}

/** One method for each combination of classes that the entry's signatures accept. */
export function builtinMethods(entry: Entry): Method[] {
  return entry.signatures.flatMap((signature) => {
    const { when } = signature;
    const guard = when && ((args: readonly Value[]): boolean => when(...args));
    const invoke = invoker(entry, signature);
    const combinations = signature.parameters.reduce<Type[][]>(
      (heads, kind) => heads.flatMap((head) => kind.types.map((type) => [...head, type])),
      [[]],
    );
    return combinations.map((types) => ({ types, guard, invoke }));
  });
}
