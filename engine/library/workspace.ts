import { isEnd, runStatement } from "../language/interpreter/run";
import { Departure } from "../language/interpreter/signals";
import { asLimit, traceOf, type Place, type Source } from "../language/interpreter/trace";
import { Session, withSession } from "../language/session";
import type { Span, Statement } from "../language/syntax/ast";
import { parse } from "../language/syntax/parser";
import type { Sym } from "../language/values/symbol";
import type { Value } from "../language/values/type";
import { withContext, type Context } from "../runtime/context";
import { Interrupted, UserError } from "../runtime/errors";
import { setAlarm } from "../runtime/interruption";
import { Random } from "../runtime/random";
import { builtins, catalog } from "./builtins";
import { Printed } from "./printed";

export { placeText, type Place, type Source } from "../language/interpreter/trace";
export type { Printed };

export interface WorkspaceSettings {
  readonly seed?: bigint | number;
  readonly threads?: number;
  /** Receives what scripts print. */
  write?(text: string): void;
  /** Receives what scripts print to `stderr`. The default is `write`. */
  writeError?(text: string): void;
  progress?(describe: () => string): void;
}

export type Failure =
  | {
      readonly kind: "error";
      /** The first line stands by itself; later ones give detail. */
      readonly message: string;
      /** The failing expression, and then the calls that led to it. Empty only if no statement was running. */
      readonly trace: readonly Place[];
      /** Set for a fault of m2ts itself. It is for developers, and never shown. */
      readonly internal?: Error;
    }
  | { readonly kind: "cancelled" }
  | { readonly kind: "exit"; readonly code: number }
  | { readonly kind: "restart" };

export interface Evaluated {
  readonly kind: "value";
  readonly value: Value;
  readonly printed: Printed;
  /** Whether the statement ended with `;` or gave null. */
  readonly hidden: boolean;
  /** The 5 of `o5`. */
  readonly number: number;
  /** The probabilistic functions that ran, and whether each has the option `Certify`. */
  readonly probabilistic: readonly { readonly name: string; readonly certifiable: boolean }[];
}

export type Outcome = (Evaluated | Failure | { readonly kind: "end" }) & {
  /** The globals whose earlier values the statement used, in the functions that it called too. */
  readonly reads: readonly string[];
  /** The globals that it assigned, or changed by assigning an entry or installing a method. */
  readonly writes: readonly string[];
};

export interface Variable {
  readonly name: string;
  readonly value: Value;
  readonly printed: Printed;
}

const MOST_THREADS = 256;
const KEPT_RUNS = 3;

function failure(thrown: unknown): Failure {
  if (thrown instanceof Departure)
    return thrown.kind === "exit" ? { kind: "exit", code: thrown.code } : { kind: "restart" };
  if (thrown instanceof Interrupted && thrown.reason === "cancelled") return { kind: "cancelled" };
  const error = thrown instanceof Error ? thrown : new Error("an unexpected jump");
  const trace = traceOf(error);
  if (error instanceof UserError || error instanceof Interrupted)
    return { kind: "error", message: error.message, trace };
  return {
    kind: "error",
    message: `internal error in m2ts; please report it: ${error.message}`,
    trace,
    internal: error,
  };
}

/** The variables, methods and random generator of one document. It evaluates in the calling thread. */
export class Workspace {
  readonly context: Context;
  private readonly session: Session;
  private readonly probabilistic = new Set<string>();
  /** An alarm counts only the time for which its own workspace runs. */
  private alarmLeft = 0;
  /** For the text of a statement, the numbers of its latest runs. */
  private readonly runs = new Map<string, number[]>();

  constructor({ seed = 0, threads = 1, write = () => {}, writeError = write, progress }: WorkspaceSettings = {}) {
    const session = new Session(builtins(), write, writeError);
    this.session = session;
    this.context = {
      random: new Random(seed),
      get threads(): number {
        const allowed = session.globals.get("allowableThreads");
        const assigned = allowed && allowed.writtenAt > 0 && typeof allowed.value === "bigint";
        return assigned ? Math.max(1, Math.min(MOST_THREADS, Number(allowed.value))) : threads;
      },
      set threads(count: number) {
        threads = count;
        const allowed = session.globals.get("allowableThreads");
        if (allowed?.writtenAt === 0) allowed.value = BigInt(count);
      },
      get traceLevel(): number {
        const level = session.globals.get("gbTrace")?.value;
        return typeof level === "bigint" ? Number(level) : 0;
      },
      write,
      progress: progress ?? ((): void => {}),
      probabilistic: (name) => this.probabilistic.add(name),
    };
  }

  /** Evaluates one statement of `source`. It never throws. With `certify`, calls get `Certify => true` if they can. */
  execute(source: Source, statement: Statement, { certify = false } = {}): Outcome {
    if (isEnd(statement)) return { kind: "end", reads: [], writes: [] };
    const { session } = this;
    session.beginStatement();
    session.file = source.name;
    session.certifyAll = certify;
    const number = ++session.lineNumber;
    this.probabilistic.clear();
    setAlarm(this.alarmLeft);
    const result = this.attempt(() => {
      try {
        return runStatement(source, statement, session.topLevel);
      } finally {
        for (const stream of session.streams) stream.flush();
      }
    });
    this.alarmLeft = setAlarm(0);
    const names = (symbols: Sym[]): string[] => symbols.map(({ name }) => name);
    const effects = { reads: names(session.reads), writes: names(session.writes) };
    if (result.kind !== "done") {
      this.alarmLeft = 0;
      return { ...result, ...effects };
    }
    const { value } = result;
    if (value !== null) this.remember(value, number);
    if (typeof value === "object" && value !== null) this.forgetEarlierRun(source, statement, number);
    const probabilistic = [...this.probabilistic].map((name) => ({
      name,
      certifiable: "Certify" in (catalog().find(name)?.options ?? {}),
    }));
    const hidden = statement.silent || value === null;
    return { kind: "value", value, printed: this.printed(value), hidden, number, probabilistic, ...effects };
  }

  /** Evaluates the statements of `source` in turn, up to the first that gives no value, and returns their outcomes. */
  evaluate(source: Source | string, onOutcome?: (outcome: Outcome, statement: Span) => void): Outcome[] {
    const named = typeof source === "string" ? { name: "input", text: source } : source;
    const outcomes: Outcome[] = [];
    for (const statement of parse(named.text).statements) {
      const outcome = this.execute(named, statement);
      outcomes.push(outcome);
      onOutcome?.(outcome, statement);
      if (outcome.kind !== "value") break;
    }
    return outcomes;
  }

  /** Runs `action` in this workspace, and turns whatever it throws into a failure. */
  attempt<T>(action: () => T): { readonly kind: "done"; readonly value: T } | Failure {
    try {
      return { kind: "done", value: this.within(action) };
    } catch (thrown) {
      return failure(thrown instanceof RangeError ? asLimit(thrown) : thrown);
    }
  }

  printed(value: Value): Printed {
    return new Printed(value, (action) => this.within(action));
  }

  /** The globals that scripts have assigned, ring variables included, in the order of their first mention. */
  variables(): Variable[] {
    const { globals, topLevel } = this.session;
    const assigned = [...new Map([...globals, ...topLevel]).values()].filter((s) => s.writtenAt > 0 && s.value !== s);
    return assigned.map(({ name, value }) => ({ name, value, printed: this.printed(value) }));
  }

  private within<T>(action: () => T): T {
    return withContext(this.context, () => withSession(this.session, action));
  }

  /** Sets `o5`, `oo`, `ooo` and `oooo`, unless the script has taken those names for itself. */
  private remember(value: Value, number: number): void {
    const set = (name: string, latest: Value): Value => {
      const symbol = this.session.global(name);
      const previous = symbol.value;
      if (symbol.writtenAt === 0) symbol.value = latest;
      return previous;
    };
    set(`o${number}`, value);
    set("oooo", set("ooo", set("oo", value)));
  }

  /** Rerunning a cell must not pile up its old values, so `o5` goes once the statement has run a few more times. */
  private forgetEarlierRun(source: Source, { start, end }: Span, number: number): void {
    const text = source.text.slice(start, end);
    const numbers = [...(this.runs.get(text) ?? []), number];
    this.runs.set(text, numbers.slice(-KEPT_RUNS));
    if (numbers.length <= KEPT_RUNS) return;
    const symbol = this.session.global(`o${numbers[0]}`);
    if (symbol.writtenAt === 0 && !source.text.includes(symbol.name)) symbol.value = symbol;
  }
}
