import { Rational } from "../../fields/rational";
import { joinPaced, mapPaced, replacePaced } from "../../runtime/pacing";
import { HashTable } from "../values/hash-table";
import { isOption, isSequence, List, optionPair } from "../values/list";
import { Net } from "../values/net";
import { Sym } from "../values/symbol";
import { infinity, negativeInfinity, Type, types, type Value } from "../values/type";
import { asIndexedVariable } from "../variables";
import { writeExpression } from "./expressions";
import { clipped, texOf, textOf, typeName } from "./forms";
import { integerText, realText } from "./numbers";
import { formsWithin, ownText } from "./text";

function escaped(text: string): string {
  return replacePaced(text, /[\\{}$&#^_%~ \n]/g, (character) =>
    /\s/.test(character) ? "\\ " : `{\\char ${character.charCodeAt(0)}}`,
  );
}

/** For use outside a formula. */
export function texOfText(text: string): string {
  return replacePaced(text, /[\\{}$&#^_%~<>|]/g, (character) => `{\\char ${character.charCodeAt(0)}}`);
}

/** Any text, as text. */
export function typewriter(text: string): string {
  return `\\texttt{${escaped(text)}}`;
}

export function texOfName(name: string): string {
  return /^[A-Za-z]'*$/.test(name) ? name : `\\textit{${escaped(name)}}`;
}

function texWithin(items: readonly Value[], budget: number, separator: string): string {
  const forms = formsWithin(items, budget, texOf, (tex) => tex.length);
  return joinPaced(forms.length < items.length ? [...forms, "\\dots"] : forms, separator);
}

function braced(items: readonly Value[], budget: number): string {
  return `\\left\\{${texWithin(items, budget, ",\\:")}\\right\\}`;
}

function listTex(value: List, budget: number): string {
  const { type, items } = value;
  const indexed = asIndexedVariable(value);
  if (indexed) {
    const indices = isSequence(indexed[1]) ? indexed[1].items : [indexed[1]];
    return `${texOfName(indexed[0].name)}_{${texWithin(indices, budget, ",")}}`;
  }
  if (isOption(value)) return `${texOf(items[0], budget)}\\ \\Rightarrow \\ ${texOf(items[1], budget)}`;
  if (type.inherits(types.Sequence)) return `\\left(${texWithin(items, budget, ",\\,")}\\right)`;
  if (type.inherits(types.Array)) return `\\left[${texWithin(items, budget, ",\\,")}\\right]`;
  const expression = writeExpression<string>(value, {
    leaf: (item) => texOf(item, budget),
    parenthesized: (inner) => `\\left(${inner}\\right)`,
    sum: (terms, signs) => terms.map((term, i) => (i > 0 ? signs[i - 1] + term : term)).join(""),
    product: (factors) =>
      factors
        .map((tex, i) => (i === 0 ? "" : /^\d/.test(tex) ? "\\times " : tex.startsWith("\\left") ? "" : "\\,") + tex)
        .join(""),
    negated: (operand) => `-${operand}`,
    power: (base, exponent) => `${base}^{${exponent}}`,
    quotient: (numerator, denominator) => `\\frac{${numerator}}{${denominator}}`,
    raises: true,
  });
  return expression ?? (type.inherits(types.VisibleList) ? "" : typewriter(typeName(type))) + braced(items, budget);
}

function realTex(x: number): string {
  if (!Number.isFinite(x)) return Number.isNaN(x) ? typewriter("NotANumber") : x > 0 ? "\\infty" : "-\\infty";
  const [mantissa, exponent] = realText(x).split("e");
  return exponent === undefined ? `{${mantissa}}` : `{${mantissa}}\\cdot 10^{${exponent}}`;
}

/** `texMath` of one of the language's own values. */
export function ownTex(value: Value, budget: number): string {
  if (value === null) return "";
  if (typeof value === "bigint") return clipped(integerText(value, budget), budget).replace("...", "\\dots");
  if (typeof value === "number") return realTex(value);
  if (value instanceof Rational) {
    const { numerator, denominator } = value;
    if (denominator === 1n) return ownTex(numerator, budget);
    if (numerator < 0n) return `-${ownTex(value.neg(), budget)}`;
    return `\\frac{${ownTex(numerator, budget)}}{${ownTex(denominator, budget)}}`;
  }
  if (value === infinity || value === negativeInfinity) return value === infinity ? "\\infty" : "-\\infty";
  if (value instanceof Sym) return texOfName(value.name);
  if (value instanceof Type && /^(ZZ|QQ|RR)$/.test(value.name ?? "")) return `{\\mathbb ${value.name?.[0]}}`;
  if (value instanceof Net) {
    const rows = clipped(value.toString(), budget).split("\n");
    return `\\begin{array}{l}${mapPaced(rows, typewriter).join("\\\\")}\\end{array}`;
  }
  if (value instanceof List && !value.type.mutable) return listTex(value, budget);
  if (value instanceof HashTable && !value.type.mutable) {
    if (value.type === types.Set) return `\\texttt{set}\\ ${braced(value.keys(), budget)}`;
    const pairs = mapPaced(value.entries(), ([key, entry]) => optionPair(key, entry));
    return typewriter(typeName(value.type)) + braced(pairs, budget);
  }
  return typewriter(clipped(ownText(value, budget, textOf, false), budget));
}
