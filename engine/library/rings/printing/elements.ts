import type { Poly } from "../../../polynomials/poly";
import { beside, Binding, fraction, Net, type NetLike } from "../../declare";
import { type Factor, printedTerms, soleTerm, splitName, type Term } from "./terms";

/** A way to write an element on one line. */
interface Style {
  factor(factor: Factor, alone: boolean, budget: number): string;
  /** What stands between a factor and the next. */
  after(factor: Factor): string;
  readonly ellipsis: string;
}

function written(f: Poly, style: Style, budget: number): string {
  let text = "";
  for (const { negative, factors } of printedTerms(f)) {
    if (text.length > budget) return text + style.ellipsis;
    text += negative ? "-" : text === "" ? "" : "+";
    if (factors.length === 0) text += "1";
    for (let k = 0; k < factors.length; k++) {
      if (k > 0) text += style.after(factors[k - 1]);
      text += style.factor(factors[k], factors.length === 1, budget - text.length);
    }
  }
  return text || "0";
}

export function polyBinding(f: Poly): Binding {
  if (f.isZero()) return Binding.atom;
  const term = soleTerm(f);
  if (!term || term.negative) return Binding.sum;
  const [factor, second] = term.factors;
  if (second || factor?.kind === "rational" || factor?.kind === "fraction") return Binding.product;
  return factor?.kind === "power" && (factor.exponent !== 1 || factor.name.includes("_"))
    ? Binding.power
    : Binding.atom;
}

function operand(f: Poly, style: Style, least: Binding, budget: number): string {
  const text = written(f, style, budget);
  return polyBinding(f) < least ? `(${text})` : text;
}

const plain: Style = {
  factor(factor, alone, budget) {
    if (factor.kind === "integer") return `${factor.value}`;
    if (factor.kind === "power" && factor.exponent < 0) return `${factor.name}^(${factor.exponent})`;
    if (factor.kind === "power") return factor.exponent === 1 ? factor.name : `${factor.name}^${factor.exponent}`;
    if (factor.kind === "sum") return `(${written(factor.element, plain, budget)})`;
    const quotient =
      factor.kind === "rational"
        ? `${factor.numerator}/${factor.denominator}`
        : `${operand(factor.numerator, plain, Binding.power, budget)}/${operand(factor.denominator, plain, Binding.power, budget)}`;
    return alone ? quotient : `(${quotient})`;
  },
  after: () => "*",
  ellipsis: "",
};

const compact: Style = {
  factor(factor, alone, budget) {
    if (factor.kind === "rational") return `${factor.numerator}/${factor.denominator}`;
    if (factor.kind === "power" && factor.name.length === 1 && factor.exponent > 1) {
      return `${factor.name}${factor.exponent}`;
    }
    if (factor.kind === "sum") return `(${written(factor.element, compact, budget)})`;
    if (factor.kind !== "fraction") return plain.factor(factor, alone, budget);
    return [factor.numerator, factor.denominator].map((f) => operand(f, compact, Binding.product, budget)).join("/");
  },
  after: () => "",
  ellipsis: "...",
};

function texWord(word: string): string {
  if (/^(?:[A-Za-z]'*|[-\d, ]+)$/.test(word)) return word;
  return `\\mathit{${word.replace(/[\\^~]/g, " ").replace(/[{}$&#_%]/g, "\\$&")}}`;
}

export function variableTex(name: string): string {
  const { base, index } = splitName(name);
  return index === undefined ? texWord(base) : `${texWord(base)}_{${texWord(index)}}`;
}

const tex: Style = {
  factor(factor, _alone, budget) {
    switch (factor.kind) {
      case "integer":
        return `${factor.value}`;
      case "rational":
        return `\\frac{${factor.numerator}}{${factor.denominator}}`;
      case "sum":
        return `\\left(${written(factor.element, tex, budget)}\\right)`;
      case "fraction":
        return `\\frac{${written(factor.numerator, tex, budget)}}{${written(factor.denominator, tex, budget)}}`;
      case "power": {
        const name = variableTex(factor.name);
        return factor.exponent === 1 ? name : `${name.includes("'") ? `{${name}}` : name}^{${factor.exponent}}`;
      }
    }
  },
  after: (factor) => (factor.kind === "integer" || isBareName(factor) ? "\\," : ""),
  ellipsis: "+\\cdots",
};

function isBareName(factor: Factor): boolean {
  return factor.kind === "power" && factor.exponent === 1 && !factor.name.includes("_");
}

export const polyText = (f: Poly, budget = Infinity): string => written(f, plain, budget);
export const polyTex = (f: Poly, budget = Infinity): string => written(f, tex, budget);
/** As in a matrix: `x2y-3z`. */
export const polyCompact = (f: Poly, budget = Infinity): string => written(f, compact, budget);

export function variableNet(name: string, exponent = 1): NetLike {
  const { base, index } = splitName(name);
  if (exponent === 1 && index === undefined) return base;
  const margin = " ".repeat(base.length);
  const rows = exponent === 1 ? [base] : [margin + exponent, base];
  return new Net(index === undefined ? rows : [...rows, margin + index], rows.length);
}

function factorNet(factor: Factor, budget: number): NetLike {
  switch (factor.kind) {
    case "integer":
      return `${factor.value}`;
    case "rational":
      return fraction(`${factor.numerator}`, `${factor.denominator}`);
    case "sum":
      return beside(["(", polyNet(factor.element, budget), ")"]);
    case "fraction":
      return fraction(polyNet(factor.numerator, budget), polyNet(factor.denominator, budget));
    case "power":
      return variableNet(factor.name, factor.exponent);
  }
}

function termParts({ factors }: Term, budget: number): NetLike[] {
  if (factors.length === 0) return ["1"];
  return factors.flatMap((factor, k) => {
    const starred = k + 1 < factors.length && (isBareName(factor) || factor.kind === "fraction");
    return starred ? [factorNet(factor, budget), "*"] : [factorNet(factor, budget)];
  });
}

const PARTS_IN_A_CHUNK = 1024;

export function polyNet(f: Poly, budget = Infinity): Net {
  // Parts are joined in chunks, so that a long polynomial does not keep millions of small nets alive.
  const chunks: Net[] = [];
  let parts: NetLike[] = [];
  let [width, count] = [0, 0];
  for (const term of printedTerms(f)) {
    if (width > budget) return beside([...chunks, beside(parts), " + ..."]);
    if (parts.length > PARTS_IN_A_CHUNK) {
      chunks.push(beside(parts));
      parts = [];
    }
    const sign = count++ > 0 ? (term.negative ? " - " : " + ") : term.negative ? "- " : "";
    for (const part of [sign, ...termParts(term, budget - width)]) {
      parts.push(part);
      width += typeof part === "string" ? part.length : part.width;
    }
  }
  // A lone minus sign closes up, unless it would run into the bar of a fraction.
  if (count === 1 && soleTerm(f)?.factors[0]?.kind !== "rational") parts[0] = (parts[0] as string).trim();
  return count === 0 ? Net.of("0") : beside([...chunks, beside(parts)]);
}
