import { UserError } from "../runtime/errors";
import { session } from "./session";
import { Fn } from "./values/function";
import { HashTable } from "./values/hash-table";
import { List } from "./values/list";
import { LocalSym, Sym } from "./values/symbol";
import { traitsOf } from "./values/traits";
import { Type, types, type Value } from "./values/type";

/** The value of `x` once some `x_i` has one. */
export class IndexedVariableTable extends HashTable {
  constructor(readonly symbol: Sym) {
    super(types.IndexedVariableTable);
  }
}

export function indexedVariable(base: Sym, index: Value): List {
  return new List(types.IndexedVariable, [base, index]);
}

/** The base and the index, if `value` is an indexed variable. */
export function asIndexedVariable(value: Value): [Sym, Value] | undefined {
  if (!(value instanceof List) || value.type !== types.IndexedVariable) return undefined;
  const [base, index] = value.items;
  return base instanceof Sym && index !== undefined ? [base, index] : undefined;
}

/** The global symbol of this name: a builtin's, such as `Strategy`, or else the script's own. */
export function symbolNamed(name: string): Sym {
  const active = session();
  return active.builtins.symbol(name) ?? active.global(name);
}

/** The name that a ring, a type or a function took from a global. */
export function nameOf(value: Value): string | undefined {
  return typeof value === "object" && value !== null ? session().names.get(value) : undefined;
}

function takesName(value: object): boolean {
  if (value instanceof Type || value instanceof Fn) return value.name === undefined;
  const takes = traitsOf(value)?.takesName ?? false;
  return typeof takes === "function" ? takes(value) : takes;
}

export function assignGlobal(symbol: Sym, value: Value): void {
  if (symbol.isProtected) throw new UserError(`cannot assign to ${symbol.name}, which is protected`);
  const active = session();
  const old = symbol.value;
  symbol.value = value;
  active.noteWrite(symbol);
  if (symbol.isFileLocal) return;
  if (typeof old === "object" && old !== null && old !== value && !(old instanceof List)) {
    if (active.names.get(old) === symbol.name) active.names.delete(old);
  }
  if (typeof value !== "object" || value === null || value instanceof List) return;
  const first = takesName(value) && !active.names.has(value);
  if (first) active.names.set(value, symbol.name);
  traitsOf(value)?.assigned?.(value, first);
}

function assignSymbol(symbol: Sym, value: Value): void {
  if (symbol instanceof LocalSym) symbol.frame[symbol.slot] = value;
  else assignGlobal(writable(symbol), value);
}

/** The session's own copy of a builtin symbol, where scripts may take the name for themselves. */
function writable(symbol: Sym): Sym {
  const shared = symbol.isProtected && session().builtins.symbol(symbol.name) === symbol;
  return shared ? session().assignable(symbol.name) : symbol;
}

/** `variable <- value`, for a symbol or an indexed variable. */
export function assign(variable: Value, value: Value): void {
  if (variable instanceof Sym) return assignSymbol(variable, value);
  const indexed = asIndexedVariable(variable);
  if (!indexed) throw new UserError("expected a symbol or an indexed variable to assign to");
  const base = writable(indexed[0]);
  let table = base.current();
  if (!(table instanceof IndexedVariableTable)) assignSymbol(base, (table = new IndexedVariableTable(base)));
  else if (!(base instanceof LocalSym)) session().noteWrite(base);
  (table as IndexedVariableTable).set(indexed[1], value);
}

/** The value of a symbol or an indexed variable, which is the variable itself if it has none. */
export function valueOf(variable: Value): Value {
  const indexed = asIndexedVariable(variable);
  if (indexed) {
    const table = valueOf(indexed[0]);
    const value = table instanceof IndexedVariableTable ? table.get(indexed[1]) : undefined;
    return value === undefined ? variable : value;
  }
  if (!(variable instanceof Sym)) return variable;
  if (variable instanceof LocalSym) return variable.current();
  const symbol = writable(variable);
  if (symbol.readAt !== session().statement) session().noteRead(symbol);
  return symbol.value;
}
