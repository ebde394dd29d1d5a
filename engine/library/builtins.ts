import { genericNamed } from "../language/dispatch";
import type { Builtins } from "../language/session";
import { nearestName } from "../language/spelling";
import { Sym } from "../language/values/symbol";
import { BuiltinFunction } from "./declare/builtin-function";
import { builtinMethods } from "./declare/builtin-method";
import { Catalog, type Entry } from "./declare/catalog";
import { groups } from "./index";
import { lacking } from "./lacking";

let merged: Catalog | undefined;

/** Every declaration of the library. */
export function catalog(): Catalog {
  return (merged ??= new Catalog(groups));
}

/** What to tell a user who relies on an undefined name: that m2ts lacks it, or the name they may have meant. */
export function adviceOn(name: string, ownNames: Iterable<string> = []): string | undefined {
  const lacked = lacking(name);
  if (lacked !== undefined) return lacked;
  const near = nearestName(name, [...ownNames, ...catalog().names()]);
  return near === undefined ? undefined : `did you mean ${near}?`;
}

const symbols = new Map<string, Sym>();

/** Functions and their methods are made on first mention, so that starting costs nothing for each builtin. */
function builtinSymbol(name: string): Sym | undefined {
  let symbol = symbols.get(name);
  if (symbol) return symbol;
  const entry = catalog().find(name);
  if (!entry || entry.kind === "variable" || entry.kind === "operator" || entry.kind === "keyword") return undefined;
  if (entry.kind === "symbol" && name !== entry.name) return builtinSymbol(entry.name);
  symbol = new Sym(name);
  symbol.isProtected = true;
  if (name !== entry.name) symbol.value = builtinSymbol(entry.name)?.value ?? null;
  else if (entry.kind === "function") symbol.value = new BuiltinFunction(entry);
  else if (entry.value) symbol.value = entry.value();
  symbols.set(name, symbol);
  return symbol;
}

let library: Builtins | undefined;

export function builtins(): Builtins {
  if (library) return library;
  const declarations = groups.flatMap((group) => group.declarations);
  for (const name of new Set(declarations.filter(({ kind }) => kind === "operator").map(({ name }) => name))) {
    genericNamed(name).addBuiltinMethods(() => builtinMethods(catalog().find(name) as Entry));
  }
  library = {
    symbol: builtinSymbol,
    initialValue(name) {
      const entry = catalog().find(name);
      return entry?.kind === "variable" ? entry.value?.() : undefined;
    },
    isShadowable: (name) => catalog().find(name)?.shadowable === true,
    names: () => catalog().names(),
    lacking,
  };
  return library;
}
