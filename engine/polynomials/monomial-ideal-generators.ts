import { checkpoint } from "../runtime/interruption";
import { dividesMonomial, divisibilityMask, type Exponents } from "./monomials";

/** A monomial with its divisibility mask. */
export interface Masked {
  readonly exponents: readonly number[];
  readonly mask: number;
}

export function masked(exponents: readonly number[]): Masked {
  return { exponents, mask: divisibilityMask(exponents, 0, exponents.length) };
}

/** Whether one of the first `count` candidates divides the monomial. */
export function hasDivisor(candidates: readonly Masked[], count: number, { exponents, mask }: Masked): boolean {
  if (count > 64) checkpoint();
  for (let k = 0; k < count; k++) {
    if ((candidates[k].mask & ~mask) !== 0) continue;
    if (dividesMonomial(candidates[k].exponents, 0, exponents, 0, exponents.length)) return true;
  }
  return false;
}

/** The monomials that no other divides, without repeats, by ascending total degree. */
export function minimalMasked(monomials: readonly Exponents[]): Masked[] {
  const byDegree = monomials
    .map((monomial, k) => {
      if (k % 4096 === 4095) checkpoint();
      const exponents: number[] = [];
      let degree = 0;
      for (let v = 0; v < monomial.length; v++) degree += exponents[v] = monomial[v];
      return { monomial: masked(exponents), degree };
    })
    .sort((a, b) => a.degree - b.degree);
  const kept: Masked[] = [];
  for (const { monomial } of byDegree) if (!hasDivisor(kept, kept.length, monomial)) kept.push(monomial);
  return kept;
}

/** The minimal generators of a monomial ideal, by ascending total degree. */
export function minimalMonomials(monomials: readonly Exponents[]): Int32Array[] {
  return minimalMasked(monomials).map(({ exponents }) => new Int32Array(exponents));
}

export function supportOf(monomial: Exponents): number[] {
  const support: number[] = [];
  for (let v = 0; v < monomial.length; v++) if (monomial[v] > 0) support.push(v);
  return support;
}

/** Splits monomials other than 1 into the finest groups that share no variable. */
export function independentGroups(monomials: readonly Masked[]): (readonly Masked[])[] {
  const parent = monomials[0]?.exponents.map((_, v) => v) ?? [];
  const root = (v: number): number => {
    while (parent[v] !== v) v = parent[v] = parent[parent[v]];
    return v;
  };
  const anchors = monomials.map(({ exponents }) => {
    let anchor = -1;
    for (let v = 0; v < exponents.length; v++) {
      if (exponents[v] === 0) continue;
      if (anchor < 0) anchor = root(v);
      else parent[root(v)] = anchor;
    }
    return anchor;
  });
  const groupAt: (Masked[] | undefined)[] = parent.map(() => undefined);
  monomials.forEach((monomial, k) => (groupAt[root(anchors[k])] ??= []).push(monomial));
  return groupAt.filter((group) => group !== undefined);
}
