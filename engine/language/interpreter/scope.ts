import type { Session } from "../session";
import type { Node } from "../syntax/ast";
import { Sym, type Frame } from "../values/symbol";
import type { Value } from "../values/type";
import type { Source } from "./trace";

/** A compiled expression. */
export type Code = (frame: Frame) => Value;

/** A variable in a frame that is `depth` frames out. */
export interface Slot {
  readonly depth: number;
  readonly index: number;
}

/** Which signals the expression being compiled may return as its value. */
export interface Exits {
  readonly loop: boolean;
  readonly call: boolean;
}

export const noExits: Exits = { loop: false, call: false };

/** What is being compiled. */
export interface Unit {
  readonly session: Session;
  readonly source: Source;
  /** The variables that `:=` has declared at the top level of the file. */
  readonly fileLocals: Map<string, Sym>;
  compile(node: Node, scope: Scope, exits?: Exits): Code;
}

/** The names of a top-level statement, a function or a `for` loop. */
export class Scope {
  private readonly slots = new Map<string, number>();
  /** Shared by the scopes that share a frame, and final only once they are all compiled. */
  readonly frame: { size: number };

  constructor(
    readonly unit: Unit,
    private readonly parent?: Scope,
    ownFrame = true,
  ) {
    this.frame = parent && !ownFrame ? parent.frame : { size: 1 };
  }

  compile(node: Node, exits?: Exits): Code {
    return this.unit.compile(node, this, exits);
  }

  declare(name: string): Slot | Sym {
    if (this.parent) return { depth: 0, index: this.declareSlot(name) };
    const symbol = new Sym(name);
    symbol.value = null;
    symbol.isFileLocal = true;
    this.unit.fileLocals.set(name, symbol);
    return symbol;
  }

  declareSlot(name: string): number {
    this.slots.set(name, this.frame.size);
    return this.frame.size++;
  }

  /** The variable of this name in this very scope. */
  own(name: string): Slot | Sym | undefined {
    if (!this.parent) return this.unit.fileLocals.get(name);
    const index = this.slots.get(name);
    return index === undefined ? undefined : { depth: 0, index };
  }

  /** The nearest variable of this name that is not global. */
  local(name: string): Slot | Sym | undefined {
    const own = this.own(name);
    if (own || !this.parent) return own;
    const outer = this.parent.local(name);
    const crossesFrame = outer && !(outer instanceof Sym) && this.frame !== this.parent.frame;
    return crossesFrame ? { depth: outer.depth + 1, index: outer.index } : outer;
  }

  resolve(name: string): Slot | Sym {
    return this.local(name) ?? this.unit.session.assignable(name);
  }
}

export function outerFrame(frame: Frame, depth: number): Frame {
  for (let i = 0; i < depth; i++) frame = frame[0] as Frame;
  return frame;
}

/** Extends `frame` to `size` slots, the new ones null. */
export function filled(frame: Frame, size: number): Frame {
  while (frame.length < size) frame.push(null);
  return frame;
}
