import { Mismatch, mismatch } from "../../language/messages";
import { isNamedOption, unknownOption } from "../../language/options";
import type { List } from "../../language/values/list";
import type { Sym } from "../../language/values/symbol";
import type { Value } from "../../language/values/type";
import { bool, convert, type Kind } from "./kinds";

export interface OptionSpec<T> {
  readonly kind: Kind<T>;
  readonly default: T;
  readonly doc: string;
  /** Other names of the option, such as those in the papers. */
  readonly aliases?: readonly string[];
  /** The default as documentation shows it, where the value itself would say little. */
  readonly shown?: string;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec<unknown>>>;

/** The converted options of a call, with defaults filled in. `named` holds those that the user gave. */
export type Options<S extends OptionSpecs> = { readonly [N in keyof S]: S[N]["default"] } & {
  readonly named: ReadonlySet<keyof S>;
};

export function option<T>(
  kind: Kind<T>,
  defaultValue: NoInfer<T>,
  doc: string,
  more: Pick<OptionSpec<T>, "aliases" | "shown"> = {},
): OptionSpec<T> {
  return { kind, default: defaultValue, doc, ...more };
}

/** Declare it as `Certify`: the call then runs under `certified`, and its result is not marked probabilistic. */
export const certifyOption = option(bool, false, "Whether to prove the answer instead of relying on random choices.", {
  aliases: ["MathMode"],
});

/** The declared name of the option that `given` names. */
export function optionNamed(specs: OptionSpecs, given: string): string | undefined {
  return Object.hasOwn(specs, given) ? given : Object.keys(specs).find((name) => specs[name].aliases?.includes(given));
}

/** Checks and converts `pairs`, as `splitOptions` gives them. `owner` names the function in messages. */
export function parseOptions<S extends OptionSpecs>(owner: string, specs: S, pairs: readonly Value[]): Options<S> {
  const named = new Set<string>();
  const parsed: Record<string, unknown> = { named };
  for (const name in specs) parsed[name] = specs[name].default;
  for (const pair of pairs) {
    const [key, value] = (pair as List).items as [Sym, Value];
    if (!isNamedOption(pair)) throw mismatch(`the name of an option of ${owner}`, key);
    const name = optionNamed(specs, key.name);
    if (name === undefined) throw unknownOption(owner, key.name, Object.keys(specs));
    try {
      parsed[name] = convert(specs[name].kind, value);
    } catch (error) {
      throw error instanceof Mismatch ? new Mismatch(`option ${key.name} of ${owner}: ${error.message}`) : error;
    }
    named.add(name);
  }
  return parsed as Options<S>;
}

/** The default of an option as source text. It needs no workspace. */
export function defaultText(spec: OptionSpec<unknown>): string {
  const show = (value: unknown): string => {
    if (Array.isArray(value)) return `{${value.map(show).join(", ")}}`;
    if (typeof value === "string") return spec.kind.symbols?.includes(value) ? value : JSON.stringify(value);
    if (value === Infinity || value === -Infinity) return value > 0 ? "infinity" : "-infinity";
    return typeof value === "function" || (typeof value === "object" && value !== null) ? "…" : String(value);
  };
  return spec.shown ?? show(spec.default);
}
