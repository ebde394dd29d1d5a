import { Rational } from "../fields/rational";
import { UserError } from "../runtime/errors";
import { checkpoint, smallStep } from "../runtime/interruption";
import { mapPaced } from "../runtime/pacing";
import { genericNamed, noOptions, type Generic, type Method } from "./dispatch";
import { mismatch, noOperatorMethod } from "./messages";
import { same } from "./values/equality";
import { Fn } from "./values/function";
import { sequence } from "./values/list";
import { keyword, Sym } from "./values/symbol";
import { classOf, traitsOf } from "./values/traits";
import type { Value } from "./values/type";
import { symbolNamed } from "./variables";

export function operate(operator: Generic, args: Value[]): Value {
  smallStep();
  const method = operator.select(args);
  if (!method) throw noOperatorMethod(operator, args);
  return method.invoke(args, noOptions);
}

/** `first operator second`, for an operator that dispatches on classes. */
export function binary(operator: string, first: Value, second: Value): Value {
  return operate(genericNamed(operator), [first, second]);
}

/** A prefix or postfix operator. */
export function unary(operator: string, operand: Value): Value {
  return operate(genericNamed(operator), [operand]);
}

const adjacency = genericNamed("SPACE");

/** `callee(...args)`, where the callee is a function or anything else that can be applied, such as a ring map. */
export function call(callee: Value, ...args: Value[]): Value {
  checkpoint();
  if (callee instanceof Fn) return args.length === 1 ? callee.apply(args[0]) : callee.applyMany(args);
  return operate(adjacency, [callee, args.length === 1 ? args[0] : sequence(args)]);
}

/** Calls the builtin of this name as a script would, with the methods of other files and of the user. */
export function callBuiltin(name: string, ...args: Value[]): Value {
  return call(symbolNamed(name).value, ...args);
}

export function truth(value: Value, role = "the condition"): boolean {
  if (typeof value !== "boolean") throw mismatch(`${role} to be true or false`, value);
  return value;
}

const equality = genericNamed("==");
const comparison = genericNamed("?");

/** `==` */
export function equal(first: Value, second: Value): boolean {
  if (typeof first === "bigint" && typeof second === "bigint") return first === second;
  return truth(operate(equality, [first, second]), "the result of ==");
}

/** The symbol that `?` gives for a negative, zero, positive or NaN `order`. */
export function orderSymbol(order: number): Sym {
  return order < 0
    ? keyword("<")
    : order > 0
      ? keyword(">")
      : order === 0
        ? keyword("==")
        : symbolNamed("incomparable");
}

export function orderOf(symbol: Value): number {
  const order = symbol instanceof Sym ? ["<", "==", ">", "incomparable"].indexOf(symbol.name) : -1;
  if (order < 0) throw mismatch("a comparison to give <, >, == or incomparable", symbol);
  return order === 3 ? NaN : order - 1;
}

/** `?` as -1, 0 or 1, or NaN for incomparable values. */
export function compare(first: Value, second: Value): number {
  if (typeof first === "bigint" && typeof second === "bigint") return first < second ? -1 : first > second ? 1 : 0;
  if (first instanceof Rational && second instanceof Rational) return first.compare(second);
  const args = [first, second];
  const method = comparison.select(args);
  if (method) return orderOf(method.invoke(args, noOptions));
  if (same(first, second)) return 0;
  throw noOperatorMethod(comparison, args);
}

/** `compare`, for sorting. */
export function totalOrder(first: Value, second: Value): number {
  const order = compare(first, second);
  if (Number.isNaN(order)) throw new UserError("cannot order elements that are incomparable");
  return order;
}

const plus = genericNamed("+");
const minus = genericNamed("-");

/** The sum of at least one term, in linear time where the terms' class has a `sum` hook. The first is not negated. */
export function sumOf(terms: readonly Value[], negated: readonly boolean[] = mapPaced(terms, () => false)): Value {
  const hooked = terms.length > 2 ? terms.findLast((term) => (smallStep(), traitsOf(term)?.sum)) : undefined;
  if (hooked !== undefined && !hasInstalledSum(hooked)) {
    const total = traitsOf(hooked)?.sum?.(terms, negated);
    if (total !== undefined) return total;
  }
  let total = terms[0];
  for (let i = 1; i < terms.length; i++) {
    checkpoint();
    const term = terms[i];
    if (typeof total === "bigint" && typeof term === "bigint") total = negated[i] ? total - term : total + term;
    else total = operate(negated[i] ? minus : plus, [total, term]);
  }
  return total;
}

function hasInstalledSum(term: Value): boolean {
  const type = classOf(term);
  const touches = (method: Method): boolean => method.types.some((each) => type.inherits(each));
  return plus.installedMethods().some(touches) || minus.installedMethods().some(touches);
}
