import type { Scalar } from "../fields/domain";
import { checkpoint } from "../runtime/interruption";
import { limits } from "../runtime/limits";
import { hashMonomial, hashMonomials, MonomialTable } from "./monomial-table";
import { exponentOverflow, type Exponents } from "./monomials";
import { Poly } from "./poly";
import type { Ring } from "./ring";

/** Collects terms in any order, with repeats, into one element of a ring. */
export class PolyBuilder {
  private readonly table: MonomialTable;
  private readonly sums: Scalar[] = [];

  constructor(
    readonly ring: Ring,
    expectedTerms?: number,
  ) {
    this.table = new MonomialTable(ring.variableCount, expectedTerms);
  }

  addTerm(coefficient: Scalar, exponents: Exponents, offset = 0): this {
    for (let v = 0; v < this.table.width; v++) if (exponents[offset + v] > limits.exponent) throw exponentOverflow();
    this.accumulate(this.table.intern(exponents, offset), coefficient);
    return this;
  }

  /** Adds `factor * f`, where `f` has the variables and the domain of this ring, in any order. */
  add(f: Poly, factor?: Scalar): this {
    const { domain, variableCount: n } = this.ring;
    for (let term = 0; term < f.termCount; term++) {
      if ((term & 0xfff) === 0xfff) checkpoint();
      const c = f.coefficients[term];
      this.accumulate(this.table.intern(f.exponents, term * n), factor === undefined ? c : domain.mul(c, factor));
    }
    return this;
  }

  addProduct(f: Poly, g: Poly): this {
    if (f.termCount > g.termCount) return this.addProduct(g, f);
    const { domain, variableCount: n } = this.ring;
    const hashes = hashMonomials(g.exponents, g.termCount, n);
    for (let i = 0; i < f.termCount; i++) {
      const [factor, hash] = [f.coefficients[i], hashMonomial(f.exponents, i * n, n)];
      for (let j = 0; j < hashes.length; j++) {
        if ((j & 0xfff) === 0) checkpoint();
        const id = this.table.internProduct(f.exponents, i * n, g.exponents, j * n, (hash + hashes[j]) | 0);
        this.accumulate(id, domain.mul(factor, g.coefficients[j]));
      }
    }
    return this;
  }

  build(): Poly {
    return this.ring.normalize(sortTerms(this.ring, this.sums, this.table.words));
  }

  private accumulate(id: number, coefficient: Scalar): void {
    if (id === this.sums.length) this.sums.push(coefficient);
    else this.sums[id] = this.ring.domain.add(this.sums[id], coefficient);
  }
}

/** Sorts terms with distinct monomials and drops the zero ones. The ring's relations are not applied. */
export function sortTerms(ring: Ring, coefficients: readonly Scalar[], exponents: Int32Array): Poly {
  const n = ring.variableCount;
  const kept = ring.order
    .sortDescending(exponents, coefficients.length)
    .filter((i) => !ring.domain.isZero(coefficients[i]));
  const sortedCoefficients: Scalar[] = [];
  const sortedExponents = new Int32Array(kept.length * n);
  let bits = 0;
  for (let term = 0; term < kept.length; term++) {
    sortedCoefficients.push(coefficients[kept[term]]);
    for (let v = 0; v < n; v++) bits |= sortedExponents[term * n + v] = exponents[kept[term] * n + v];
  }
  if (bits >>> 0 > limits.exponent) throw exponentOverflow();
  return new Poly(ring, sortedCoefficients, sortedExponents);
}
