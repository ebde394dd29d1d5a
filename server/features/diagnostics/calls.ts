// Checks of calls. Each reports only what is sure to fail when it runs, so a doubt means silence.
import { nearestName } from "../../../engine/language/spelling";
import type { Bracketed, Identifier, Node } from "../../../engine/language/syntax/ast";
import { type Binding, type Bindings, type Call, occurrenceAt } from "../../../engine/language/syntax/bindings";
import { itemsOf } from "../../../engine/language/syntax/walk";
import { types } from "../../../engine/language/values/type";
import { catalog } from "../../../engine/library/builtins";
import { acceptsCount, type Entry, signatureText } from "../../../engine/library/declare/catalog";
import { optionNamed } from "../../../engine/library/declare/options";
import { lacking } from "../../../engine/library/lacking";
import { argumentsIn, asOption, builtinOf, ringBrackets } from "../names";
import { type Finding, respelling } from "./finding";
import { isPlainValue } from "./plain-values";
import { Speller } from "./speller";

/** With one of these, a script can define names and methods that its text does not show. */
const hiddenDefiners = ["load", "needs", "input", "installMethod", "getSymbol", "value"];
/** Names that rings and outputs bind without spelling them out: `c` by `a..f`, `x3` by `vars`, `oo`, `o12`. */
const implicitName = /^(.\d*|o+)$/u;

const none: readonly Finding[] = [];

interface Callee {
  readonly entry?: Entry;
  /** The numbers of parameters, for a builtin function whose calls are checked. */
  readonly counts?: ReadonlySet<number>;
}

export class CallChecker {
  private readonly callees = new Map<Binding, Callee>();
  private readonly seesAllDefinitions: boolean;
  private readonly suggestions = new Map<Binding, string | undefined>();
  private speller?: Speller;
  private quoted?: Set<Binding>;
  private ring?: Entry;

  /** `isLive` tells whether the workspace has a variable, perhaps from text that is gone. */
  constructor(
    private readonly bindings: Bindings,
    private readonly isLive: (name: string) => boolean,
  ) {
    const definers = hiddenDefiners.flatMap((name) => bindings.globals.get(name) ?? []);
    this.seesAllDefinitions =
      definers.length === 0 || !bindings.calls.some(({ callee }) => definers.includes(callee.binding));
  }

  check({ node, callee }: Call): readonly Finding[] {
    const { binding, guarded } = callee;
    if (guarded || binding.kind !== "global" || binding.installations.length > 0) return none;
    let known = this.callees.get(binding);
    if (!known) this.callees.set(binding, (known = this.describe(binding)));
    const { entry, counts } = known;
    if (!entry) return binding.definitions.length > 0 ? none : this.checkUndefined(callee.node, binding);
    if (!counts) return none;
    const items = argumentsIn(node.right);
    if (counts.has(items.length) && !items.some(asOption)) return none;
    const faults = items.flatMap((item, index) => this.checkOption(entry, item, items[index - 1]));
    return faults.length > 0 || !this.seesAllDefinitions ? faults : this.checkCount(entry, callee.node, items);
  }

  private describe(binding: Binding): Callee {
    const entry = builtinOf(binding);
    const isChecked = entry?.kind === "function" && !this.isLive(binding.name);
    return {
      entry,
      counts: isChecked ? new Set(entry.signatures.map(({ parameters }) => parameters.length)) : undefined,
    };
  }

  /** What stands before the brackets may be a function and no ring, so only a near miss of an option is reported. */
  checkRing(brackets: Bracketed): Finding[] {
    const options = itemsOf(brackets).filter(asOption);
    const entry = options.length > 0 ? (this.ring ??= ringBrackets()) : undefined;
    const faults = entry ? options.flatMap((item) => this.checkOption(entry, item, undefined)) : [];
    return faults.filter(({ fixes, start }) => fixes.length > 0 && !occurrenceAt(this.bindings, start)?.guarded);
  }

  /** Whether the name is sure to evaluate to its own symbol, or to a builtin. */
  private isUnassigned({ start, name }: Identifier): boolean {
    const binding = occurrenceAt(this.bindings, start)?.binding;
    if (binding?.kind !== "global" || binding.definitions.length > 0 || implicitName.test(name)) return false;
    return !this.isLive(name) && (this.seesAllDefinitions || catalog().find(name) !== undefined);
  }

  private checkUndefined(name: Identifier, binding: Binding): Finding[] {
    if (!this.isUnassigned(name)) return [];
    const lacked = lacking(name.name);
    if (lacked) return [{ code: "not-implemented", start: name.start, end: name.end, message: lacked, fixes: [] }];
    if (!this.suggestions.has(binding)) {
      const { globals, locals, occurrences } = this.bindings;
      const defined = (): string[] =>
        [...globals.values(), ...locals].filter((each) => each.definitions.length > 0).map((each) => each.name);
      this.speller ??= new Speller([...new Set([...defined(), ...catalog().names()])]);
      this.quoted ??= new Set(occurrences.filter(({ role }) => role === "quote").map((each) => each.binding));
      this.suggestions.set(binding, this.quoted.has(binding) ? undefined : this.speller.nearest(name.name));
    }
    const near = this.suggestions.get(binding);
    if (near === undefined) return [];
    const message = `${name.name} is not defined; did you mean ${near}?`;
    return [{ code: "unknown-name", start: name.start, end: name.end, message, fixes: [respelling(name, near)] }];
  }

  private checkOption(entry: Entry, item: Node, previous: Node | undefined): Finding[] {
    const option = asOption(item);
    if (!option) return [];
    const { key, value } = option;
    const declared = optionNamed(entry.options, key.name);
    if (declared !== undefined) return this.checkOptionValue(entry, declared, value);
    if (!this.isUnassigned(key) || takesOptionAsArgument(entry)) return [];
    const names = Object.keys(entry.options);
    const near = nearestName(key.name, names);
    const hint = near ? `; did you mean ${near}?` : names.length > 0 ? `; its options are ${names.join(", ")}` : "";
    const fixes = near ? [respelling(key, near)] : [];
    if (previous) fixes.push({ start: previous.end, end: item.end, title: `Remove ${key.name}`, replacement: "" });
    const message = `${entry.name} has no option ${key.name}${hint}`;
    return [{ code: "unknown-option", start: key.start, end: key.end, message, fixes }];
  }

  private checkOptionValue(entry: Entry, option: string, value: Node): Finding[] {
    if (value.kind !== "identifier" || catalog().find(value.name) || !this.isUnassigned(value)) return [];
    const kinds = entry.signatures.flatMap(({ options }) =>
      Object.hasOwn(options, option) ? options[option].kind : [],
    );
    if (kinds.some((kind) => !kind.symbols && kind.types.some((type) => types.Symbol.inherits(type)))) return [];
    const values = kinds.flatMap((kind) =>
      (kind.types.includes(types.Boolean) ? ["true", "false"] : []).concat(kind.symbols ?? []),
    );
    const near = nearestName(value.name, values);
    if (near === undefined) return [];
    const message = `${value.name} is not a value of ${option}; did you mean ${near}?`;
    return [{ code: "option-value", start: value.start, end: value.end, message, fixes: [respelling(value, near)] }];
  }

  private checkCount(entry: Entry, callee: Identifier, items: readonly Node[]): Finding[] {
    const hasOptions = Object.keys(entry.options).length > 0;
    const given = hasOptions ? items.filter((item) => !asOption(item)) : items;
    const accepts = (count: number): boolean => entry.signatures.some((signature) => acceptsCount(signature, count));
    if (accepts(given.length) || entry.signatures.length === 0) return [];
    if (given.length < items.length && takesOptionAsArgument(entry)) return [];

    const plain = given.filter((item) => isPlainValue(item, this.bindings)).length;
    const fewest = hasOptions ? plain : given.length;
    const mayBeOneSequence = plain === 0 && given.length > 0 && fewest <= 1;
    if (mayBeOneSequence) return [];
    const counts = [...new Set(entry.signatures.map(({ parameters }) => parameters.length))].sort((a, b) => a - b);
    if (counts.some((count) => fewest <= count && count <= given.length)) return [];

    const wanted = `${counts.join(", ").replace(/, (\d+)$/, " or $1")} argument${counts.join() === "1" ? "" : "s"}`;
    const forms = entry.signatures.slice(0, 6).map((signature) => signatureText(entry, signature));
    const message = `${entry.name} takes ${wanted}, but is given ${given.length}: ${forms.join(", ")}${entry.signatures.length > 6 ? ", …" : ""}`;
    const most = counts[counts.length - 1];
    const surplus = most > 0 && given.length > most && given.every((item, index) => item === items[index]);
    const title = `Remove the extra argument${given.length > most + 1 ? "s" : ""}`;
    const fixes = surplus
      ? [{ start: given[most - 1].end, end: given[given.length - 1].end, title, replacement: "" }]
      : [];
    return [{ code: "argument-count", start: callee.start, end: callee.end, message, fixes }];
  }
}

/** As `append(L, a => b)` and `sub(f, x => 1)` do. */
function takesOptionAsArgument({ signatures }: Entry): boolean {
  return signatures.some(
    ({ parameters, options }) =>
      Object.keys(options).length === 0 &&
      parameters.some((kind) =>
        kind.types.some((type) => types.Option.inherits(type) || types.Sequence.inherits(type)),
      ),
  );
}
