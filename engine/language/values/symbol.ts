import { Thing, types, type Value } from "./type";

/** A global symbol holds its value. One that has none evaluates to itself. */
export class Sym extends Thing {
  value: Value = this;
  /** Protected symbols refuse assignment. All those that workspaces share are protected. */
  isProtected = false;
  /** Declared by `:=` at the top level of a file. It lives as a global does, but names nothing. */
  isFileLocal = false;
  /** The last statement that read and that wrote this global, so that each is recorded once. */
  readAt = 0;
  writtenAt = 0;

  constructor(
    readonly name: string,
    type = types.Symbol,
  ) {
    super(type);
  }

  current(): Value {
    return this.value;
  }
}

/** The variables of one call of a function. Slot 0 holds the enclosing frame. */
export type Frame = Value[];

/** A local variable of one call, as `local x` or `symbol x` gives it. */
export class LocalSym extends Sym {
  constructor(
    name: string,
    readonly frame: Frame,
    readonly slot: number,
  ) {
    super(name);
  }

  override current(): Value {
    return this.frame[this.slot];
  }
}

const keywords = new Map<string, Sym>();

/** The symbol of an operator or a reserved word, such as `symbol +`. Adjacency is "SPACE". */
export function keyword(name: string): Sym {
  let symbol = keywords.get(name);
  if (!symbol) {
    symbol = new Sym(name, types.Keyword);
    symbol.isProtected = true;
    keywords.set(name, symbol);
  }
  return symbol;
}
