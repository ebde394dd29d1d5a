import { session } from "../language/session";
import type { Statement } from "../language/syntax/ast";
import { resolveBindings } from "../language/syntax/bindings";
import { isInstance } from "../language/values/traits";
import { types, type Value } from "../language/values/type";
import type { Outcome, Workspace } from "../library/workspace";
import { currentCancelFlag, useCancelFlag } from "../runtime/interruption";
import type { Variable, VariableChanges } from "./messages";
import { unnamed } from "./rendering";

const longestText = 2000;
const neverCancelled = new Int32Array(new SharedArrayBuffer(4));

/** `QQ[x,y]` looks at `x` and `y` only for their names, so it does not rest on the ring that had them before. */
function trueReads({ reads, writes }: Outcome, statement: Statement): readonly string[] {
  const written = new Set(writes);
  if (!reads.some((name) => written.has(name))) return reads;
  const { occurrences } = resolveBindings({ statements: [statement], errors: [] });
  const generators = new Set(occurrences.filter(({ role }) => role === "generator").map(({ node }) => node.name));
  return reads.filter((name) => !(written.has(name) && generators.has(name)));
}

/** Undefined unless a script has assigned to the name. */
function currentValue(name: string): Value | undefined {
  const symbol = session().topLevel.get(name) ?? session().globals.get(name);
  return symbol && symbol.writtenAt > 0 && symbol.value !== symbol ? symbol.value : undefined;
}

function isMutable(value: Value): boolean {
  return isInstance(value, types.MutableHashTable) || isInstance(value, types.MutableList);
}

/** Reports what each statement did to the variables of one workspace. */
export class VariableTracker {
  private readonly known = new Map<string, { readonly text: string; readonly value: Value }>();

  constructor(private readonly workspace: Workspace) {}

  /** A cancelled statement has changed variables too, so this work, which is bounded, ignores the cancel flag. */
  after(outcome: Outcome, statement: Statement): VariableChanges {
    const flag = currentCancelFlag();
    useCancelFlag(neverCancelled);
    try {
      const compared = this.workspace.attempt(() => this.compare(outcome, statement));
      return compared.kind === "done"
        ? compared.value
        : { read: outcome.reads, written: outcome.writes, changed: [], removed: [] };
    } finally {
      useCancelFlag(flag);
    }
  }

  private compare(outcome: Outcome, statement: Statement): VariableChanges {
    const read = trueReads(outcome, statement);
    const written = new Set(outcome.writes);
    const [changed, removed]: [Variable[], string[]] = [[], []];
    // `erase` and `clearAll` remove variables without writing any.
    const suspects = written.size > 0 ? [...written] : [...this.known.keys()];
    for (const name of suspects) if (currentValue(name) === undefined && this.known.delete(name)) removed.push(name);
    for (const name of new Set([...written, ...read])) {
      const [before, value] = [this.known.get(name), currentValue(name)];
      if (value === undefined || (before?.value === value && !isMutable(value))) continue;
      const variable = this.describe(name, value);
      // A function can change a mutable value that was only passed to it.
      if (!written.has(name) && before?.text === variable.text) continue;
      this.known.set(name, { text: variable.text, value });
      written.add(name);
      changed.push(variable);
    }
    if (outcome.kind === "value" && outcome.value !== null) written.add("oo");
    return { read, written: [...written], changed, removed };
  }

  private describe(name: string, value: Value): Variable {
    const printed = this.workspace.printed(value);
    const text = this.workspace.attempt(() => unnamed(printed, () => printed.inline(longestText)));
    return { name, type: printed.className(), text: text.kind === "done" ? text.value : "…" };
  }
}
