import { Rational } from "../../fields/rational";
import { mapPaced } from "../../runtime/pacing";
import { isOption, List } from "../values/list";
import { Binding, isInstance } from "../values/traits";
import { types, type Value } from "../values/type";
import { bindingOf } from "./forms";

/** How one printed form writes the parts of an expression. */
export interface Notation<T> {
  leaf(value: Value): T;
  parenthesized(inner: T): T;
  /** `signs[i]` stands before term i + 1. */
  sum(terms: T[], signs: ("+" | "-")[]): T;
  product(factors: T[], values: readonly Value[]): T;
  negated(operand: T): T;
  power(base: T, exponent: T): T;
  quotient(numerator: T, denominator: T): T;
  /** Whether exponents and fractions group their parts by position, so that those need no parentheses. */
  readonly raises: boolean;
}

function isUnitExponent(expression: List): boolean {
  return expression.type.inherits(types.Power) && expression.items[1] === 1n;
}

export function ownBinding(value: Value): Binding {
  if (typeof value === "bigint" || typeof value === "number") return value < 0 ? Binding.sum : Binding.atom;
  if (value instanceof Rational) {
    return value.numerator < 0n ? Binding.sum : value.denominator === 1n ? Binding.atom : Binding.product;
  }
  if (isOption(value)) return Binding.sum;
  if (!(value instanceof List) || !value.type.inherits(types.Expression)) return Binding.atom;
  const { type, items } = value;
  if (type.inherits(types.Minus)) return Binding.sum;
  if (type.inherits(types.Product)) return Binding.product;
  if (items.length === 1 || isUnitExponent(value)) return bindingOf(items[0]);
  if (items.length === 0) return Binding.atom;
  return type.inherits(types.Sum) ? Binding.sum : type.inherits(types.Power) ? Binding.power : Binding.product;
}

/** The operand, if `term` is written with a leading minus sign. */
function subtracted(term: Value): Value | undefined {
  if (typeof term === "bigint" && term < 0n) return -term;
  if (term instanceof Rational && term.numerator < 0n) return term.neg();
  return term instanceof List && term.type === types.Minus ? term.items[0] : undefined;
}

/** Undefined unless `expression` is a well-formed Holder, Sum, Product, Power, Divide or Minus. */
export function writeExpression<T>(expression: List, notation: Notation<T>): T | undefined {
  const { type, items } = expression;
  if (!type.inherits(types.Expression)) return undefined;
  const atLeast = (binding: Binding, value: Value): T =>
    bindingOf(value) < binding ? notation.parenthesized(notation.leaf(value)) : notation.leaf(value);
  // As in Macaulay2, the factors of a factorization over a ring always stand in parentheses.
  const factor = (binding: Binding, value: Value): T => {
    const base = value instanceof List && isUnitExponent(value) ? value.items[0] : value;
    return isInstance(base, types.RingElement) ? notation.parenthesized(notation.leaf(base)) : atLeast(binding, value);
  };
  const raised = (value: Value): T => (notation.raises ? notation.leaf(value) : atLeast(Binding.atom, value));
  if (type.inherits(types.Sum)) {
    if (items.length === 0) return notation.leaf(0n);
    const rest = items.slice(1);
    const operands = mapPaced(rest, subtracted);
    const terms = mapPaced(rest, (term, i) =>
      operands[i] === undefined ? notation.leaf(term) : atLeast(Binding.product, operands[i]),
    );
    return notation.sum(
      [notation.leaf(items[0]), ...terms],
      mapPaced(operands, (operand) => (operand === undefined ? "+" : "-")),
    );
  }
  if (type.inherits(types.Product)) {
    if (items.length === 0) return notation.leaf(1n);
    const factors = mapPaced(items, (item) => factor(items.length > 1 ? Binding.power : Binding.sum, item));
    return notation.product(factors, items);
  }
  if (items.length === 1 && type.inherits(types.Holder)) return notation.leaf(items[0]);
  if (items.length === 1 && type.inherits(types.Minus)) return notation.negated(atLeast(Binding.product, items[0]));
  if (items.length !== 2) return undefined;
  if (isUnitExponent(expression)) return notation.leaf(items[0]);
  if (type.inherits(types.Power)) return notation.power(factor(Binding.atom, items[0]), raised(items[1]));
  return type.inherits(types.Divide) ? notation.quotient(raised(items[0]), raised(items[1])) : undefined;
}
