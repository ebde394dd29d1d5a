import { dirname, join, sep } from "node:path";
import { UserError } from "../runtime/errors";
import type { Generic, Method } from "./dispatch";
import { OutputStream } from "./output";
import { HashTable } from "./values/hash-table";
import { Sym } from "./values/symbol";
import { types, type Value } from "./values/type";

/** The names that every session starts with. */
export interface Builtins {
  /** The protected symbol of a builtin, which all sessions share. */
  symbol(name: string): Sym | undefined;
  /** The first value of a builtin that scripts may assign to, such as `printWidth`. */
  initialValue(name: string): Value | undefined;
  /** Whether a script may take this name for itself, as it can in Macaulay2 until it loads the package. */
  isShadowable(name: string): boolean;
  names(): readonly string[];
  /** A sentence that says so, if this undefined name is a well-known part of Macaulay2. */
  lacking(name: string): string | undefined;
}

let statementCount = 0;

/** All that a script can change. */
export class Session {
  readonly id = ++statementCount;
  readonly globals = new Map<string, Sym>();
  readonly methods = new Map<Generic, Method[]>();
  /** The classes of results that scripts have declared, by method function or by method. */
  readonly typicalValues = new HashTable(types.MutableHashTable);
  /** The names that rings, types and functions took from the globals that hold them. */
  readonly names = new WeakMap<object, string>();
  private readonly tables = new WeakMap<object, HashTable>();

  /** Numbers the current top-level statement, uniquely among sessions. */
  statement = ++statementCount;
  reads: Sym[] = [];
  writes: Sym[] = [];
  private fileName = "";
  /** Whether every function that has the option is to run with `Certify => true`. */
  certifyAll = false;
  /** The files that `load` has read, for `needs`. */
  readonly loaded = new Set<string>();
  /** What `:=` and `local` have declared at the top level of the workspace's own statements. */
  readonly topLevel = new Map<string, Sym>();
  /** The number of the last statement, as in `o12`. */
  lineNumber = 0;

  readonly stdio: OutputStream;
  readonly stderr: OutputStream;
  /** The streams that are open. Each is flushed at the end of a statement. */
  readonly streams: Set<OutputStream>;

  constructor(
    readonly builtins: Builtins,
    write: (text: string) => void,
    writeError: (text: string) => void,
  ) {
    this.stdio = new OutputStream("stdio", write);
    this.stderr = new OutputStream("stderr", writeError);
    this.streams = new Set([this.stdio, this.stderr]);
  }

  /** The name of the source whose top-level statement is running. */
  get file(): string {
    return this.fileName;
  }

  set file(name: string) {
    if (name === this.fileName) return;
    this.fileName = name;
    this.provide("currentFileName", name);
    this.provide("currentFileDirectory", join(dirname(name), sep));
  }

  /** Sets a global that m2ts keeps up to date, unless the script has taken the name for itself. */
  provide(name: string, value: Value): void {
    const symbol = this.global(name);
    if (symbol.writtenAt === 0) symbol.value = value;
  }

  beginStatement(): void {
    this.statement = ++statementCount;
    this.reads = [];
    this.writes = [];
  }

  /** The global of this name, if a script or the library has made one. */
  find(name: string): Sym | undefined {
    const known = this.globals.get(name) ?? this.builtins.symbol(name);
    if (known) return known;
    const initial = this.builtins.initialValue(name);
    if (initial === undefined) return undefined;
    const symbol = this.create(name);
    symbol.value = initial;
    return symbol;
  }

  global(name: string): Sym {
    return this.find(name) ?? this.create(name);
  }

  /** The global that a script reads and writes by this name. It differs from `global` if the name is shadowable. */
  assignable(name: string): Sym {
    const symbol = this.global(name);
    if (this.globals.has(name) || !this.builtins.isShadowable(name)) return symbol;
    const shadow = this.create(name);
    shadow.value = symbol.value;
    return shadow;
  }

  noteRead(symbol: Sym): void {
    symbol.readAt = this.statement;
    if (symbol.writtenAt !== this.statement && !symbol.isProtected) this.reads.push(symbol);
  }

  noteWrite(symbol: Sym): void {
    if (symbol.writtenAt === this.statement) return;
    symbol.writtenAt = this.statement;
    this.writes.push(symbol);
  }

  /** The keys that scripts have stored in an object that is no `HashTable`, such as a type or a ring. */
  tableOf(owner: object): HashTable {
    let table = this.tables.get(owner);
    if (!table) this.tables.set(owner, (table = new HashTable(types.MutableHashTable)));
    return table;
  }

  private create(name: string): Sym {
    const symbol = new Sym(name);
    this.globals.set(name, symbol);
    return symbol;
  }
}

let active: Session | undefined;

/** Changes whenever the answer of a method lookup may have changed. */
export const methodEpoch = { current: 0 };
/** By number, since even a `WeakRef` would keep a session that has restarted alive until the script ends. */
let lastActive = 0;

export function session(): Session {
  if (!active) throw new UserError("no workspace is active");
  return active;
}

export function activeSession(): Session | undefined {
  return active;
}

function activate(next: Session | undefined): void {
  active = next;
  if (!next || lastActive === next.id) return;
  lastActive = next.id;
  methodEpoch.current++;
}

export function withSession<T>(inner: Session, action: () => T): T {
  const outer = active;
  activate(inner);
  try {
    return action();
  } finally {
    activate(outer);
  }
}
