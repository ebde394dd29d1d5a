// Bigatti's pivot algorithm: for a monomial p, the numerators satisfy N(I) = N(I + p) + t^deg(p) N(I : p).
import { LimitError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";
import { limits } from "../runtime/limits";
import type { Degree } from "./grading";
import { hasDivisor, independentGroups, type Masked, masked, minimalMasked } from "./monomial-ideal-generators";
import { type Exponents, weightOf } from "./monomials";

/** One term of a Laurent polynomial in the variables that record degrees. */
export interface SeriesTerm {
  readonly degree: Degree;
  readonly coefficient: bigint;
}

/** Writes a degree as one map key, additively. */
interface DegreeCode<Key> {
  readonly zero: Key;
  of(monomial: Exponents): Key;
  add(a: Key, b: Key): Key;
}

class Numerators<Key> {
  constructor(private readonly code: DegreeCode<Key>) {}

  of(monomials: readonly Exponents[]): Map<Key, bigint> {
    const generators = minimalMasked(monomials);
    const isUnit = generators[0]?.exponents.every((exponent) => exponent === 0);
    return isUnit ? new Map() : this.ofMinimal(generators);
  }

  private ofMinimal(generators: readonly Masked[]): Map<Key, bigint> {
    checkpoint();
    let product: Map<Key, bigint> | undefined;
    for (const group of independentGroups(generators)) {
      const factor = group.length <= 4 ? this.byInclusionExclusion(group) : this.byPivot(group);
      const previous = product;
      product = previous ? new Map() : factor;
      for (const [key, coefficient] of previous ? factor : []) {
        this.addMultiple(product, previous as Map<Key, bigint>, key, coefficient);
      }
    }
    return product ?? new Map([[this.code.zero, 1n]]);
  }

  private byInclusionExclusion(generators: readonly Masked[]): Map<Key, bigint> {
    const total = new Map([[this.code.zero, 1n]]);
    const visit = (first: number, lcm: readonly number[] | undefined, sign: bigint): void => {
      for (let k = first; k < generators.length; k++) {
        const { exponents } = generators[k];
        const next = lcm?.map((exponent, v) => Math.max(exponent, exponents[v])) ?? exponents;
        this.addTerm(total, this.code.of(next), sign);
        visit(k + 1, next, -sign);
      }
    };
    visit(0, undefined, -1n);
    return total;
  }

  private byPivot(generators: readonly Masked[]): Map<Key, bigint> {
    const { variable, exponent } = choosePivot(generators);
    const pivot = generators[0].exponents.map((_, v) => (v === variable ? exponent : 0));
    const total = this.ofMinimal([...generators.filter((m) => m.exponents[variable] < exponent), masked(pivot)]);
    this.addMultiple(total, this.ofMinimal(colonByPower(generators, variable, exponent)), this.code.of(pivot), 1n);
    return total;
  }

  private addMultiple(total: Map<Key, bigint>, summand: Map<Key, bigint>, shift: Key, factor: bigint): void {
    if (summand.size > 256) checkpoint();
    for (const [key, c] of summand) this.addTerm(total, this.code.add(key, shift), factor === 1n ? c : c * factor);
  }

  private addTerm(total: Map<Key, bigint>, key: Key, coefficient: bigint): void {
    const sum = (total.get(key) ?? 0n) + coefficient;
    if (sum === 0n) total.delete(key);
    else total.set(key, sum);
    if (total.size > 2 ** 23) throw new LimitError("the Hilbert series would have more than 2^23 terms");
  }
}

/** The median power of the commonest variable in the generators that are not pure powers. It lies outside the ideal. */
function choosePivot(generators: readonly Masked[]): { variable: number; exponent: number } {
  const counts = generators[0].exponents.map(() => 0);
  const mixed = generators.filter(({ exponents }) => {
    let size = 0;
    for (let v = 0; v < exponents.length; v++) if (exponents[v] > 0) size++;
    if (size > 1) for (let v = 0; v < exponents.length; v++) if (exponents[v] > 0) counts[v]++;
    return size > 1;
  });
  const most = counts.reduce((a, b) => Math.max(a, b));
  // The middle one of several candidates tends to cut a chain of generators in half.
  const candidates = counts.map((_, v) => v).filter((v) => counts[v] === most);
  const variable = candidates[candidates.length >> 1];
  const powers = mixed.map(({ exponents }) => exponents[variable]).filter((exponent) => exponent > 0);
  return { variable, exponent: powers.sort((a, b) => a - b)[powers.length >> 1] };
}

/** Minimal generators again. One can become redundant only by losing the variable, as does one that had more of it. */
function colonByPower(generators: readonly Masked[], variable: number, exponent: number): Masked[] {
  const powerIn = (monomial: Masked): number => monomial.exponents[variable];
  const lowered = (monomial: Masked): Masked => {
    if (powerIn(monomial) === 0) return monomial;
    const exponents = monomial.exponents.slice();
    exponents[variable] = Math.max(0, exponents[variable] - exponent);
    return masked(exponents);
  };
  const kept: Masked[] = [];
  let [level, higher] = [exponent, 0];
  for (const monomial of generators.filter((m) => powerIn(m) <= exponent).sort((a, b) => powerIn(b) - powerIn(a))) {
    if (powerIn(monomial) < level) [level, higher] = [powerIn(monomial), kept.length];
    const quotient = lowered(monomial);
    if (!hasDivisor(kept, higher, quotient)) kept.push(quotient);
  }
  for (const monomial of generators) if (powerIn(monomial) > exponent) kept.push(lowered(monomial));
  return kept;
}

/**
 * The numerator of the Hilbert series of the quotient by the monomials, over the product of the 1 - t^weight. It has
 * its lowest degree first and no trailing zero, so it is empty for the unit ideal. The weights are not negative.
 */
export function hilbertNumerator(monomials: readonly Int32Array[], weights: readonly number[]): bigint[] {
  const code: DegreeCode<number> = { zero: 0, of: (m) => weightOf(m, 0, weights), add: (a, b) => a + b };
  const terms = new Numerators(code).of(monomials);
  let length = 0;
  for (const degree of terms.keys()) length = Math.max(length, degree + 1);
  if (length > limits.listLength) throw new LimitError(`a degree of ${length - 1} is too large for a Hilbert series`);
  const numerator = new Array<bigint>(length).fill(0n);
  for (const [degree, coefficient] of terms) numerator[degree] = coefficient;
  return numerator;
}

/** The same for any grading and any exponents: the nonzero terms, in lexicographically ascending order of degree. */
export function multigradedHilbertNumerator(
  monomials: readonly Int32Array[],
  degrees: readonly Degree[],
  degreeLength: number,
): SeriesTerm[] {
  // A degree is written in base 2^64, with digits of either sign.
  const keys = degrees.map((degree) => degree.reduce((key, entry) => (key << 64n) + BigInt(entry), 0n));
  const code: DegreeCode<bigint> = {
    zero: 0n,
    of: (m) => keys.reduce((sum, key, v) => (m[v] === 0 ? sum : sum + key * BigInt(m[v])), 0n),
    add: (a, b) => a + b,
  };
  const decode = (key: bigint): Degree => {
    const degree = new Array<number>(degreeLength);
    for (let k = degreeLength - 1; k >= 0; k--) {
      const digit = BigInt.asIntN(64, key);
      degree[k] = Number(digit);
      if (!Number.isSafeInteger(degree[k])) throw new LimitError("a degree would exceed 2^53");
      key = (key - digit) >> 64n;
    }
    return degree;
  };
  return [...new Numerators(code).of(monomials)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, coefficient]) => ({ degree: decode(key), coefficient }));
}
