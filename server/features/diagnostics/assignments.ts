import type { Bindings } from "../../../engine/language/syntax/bindings";
import { catalog } from "../../../engine/library/builtins";
import type { Finding } from "./finding";

/** Each `sum = 0`. The names of packages are the script's to take, and settings such as `printWidth` are variables. */
export function* assignmentsToBuiltins({ globals }: Bindings): Generator<Finding> {
  for (const { name, definitions } of globals.values()) {
    const entry = definitions.length > 0 ? catalog().find(name) : undefined;
    if (!entry || entry.shadowable || entry.kind === "variable" || entry.kind === "keyword") continue;
    for (const { node, assignment, guarded } of definitions) {
      if (guarded || assignment?.operator !== "=") continue;
      const at = assignment.operatorStart;
      yield {
        code: "protected",
        start: node.start,
        end: node.end,
        message: `cannot assign to ${name}, which is protected`,
        fixes: [{ start: at, end: at + 1, title: `Declare a local ${name} with :=`, replacement: ":=" }],
      };
    }
  }
}
