import { UserError } from "../../runtime/errors";
import { call } from "../operations";
import { session } from "../session";
import type { Statement } from "../syntax/ast";
import { parse } from "../syntax/parser";
import { Fn } from "../values/function";
import type { Sym } from "../values/symbol";
import { isInstance } from "../values/traits";
import { types, type Value } from "../values/type";
import { asCall } from "./closure";
import { compile } from "./compile";
import { filled, Scope } from "./scope";
import { Signal } from "./signals";
import { located, traceOf, type Source } from "./trace";

export function isEnd({ expression }: Statement): boolean {
  return expression.kind === "identifier" && expression.name === "end";
}

/** Evaluates one top-level statement in the active session. Whatever it throws has a place. */
export function runStatement(source: Source, statement: Statement, fileLocals: Map<string, Sym>): Value {
  const { error, expression } = statement;
  if (error) throw located(new UserError(`syntax error: ${error.message}`), source, error);
  try {
    const scope = new Scope({ session: session(), source, fileLocals, compile });
    const code = scope.compile(expression);
    const value = code(filled([null], scope.frame.size));
    const isCommand = value instanceof Fn ? value.isCommand() : isInstance(value, types.Command);
    return isCommand && expression.kind !== "assignment" ? call(value) : value;
  } catch (thrown) {
    if (thrown instanceof Error && traceOf(thrown).length > 0) throw thrown;
    const stray = thrown instanceof Signal;
    const home = stray && (thrown.keyword === "return" ? "function" : thrown.keyword === "throw" ? "'catch'" : "loop");
    throw located(stray ? new UserError(`'${thrown.keyword}' outside any ${home}`) : thrown, source, expression);
  }
}

/** Evaluates a whole text, as `load` and `value` do, and gives its last value. What it declares local stays its own. */
export function runSource(source: Source): Value {
  const fileLocals = new Map<string, Sym>();
  let value: Value = null;
  for (const statement of parse(source.text).statements) {
    if (isEnd(statement)) break;
    value = asCall(() => runStatement(source, statement, fileLocals));
  }
  return value;
}
