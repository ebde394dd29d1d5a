import type { Scalar } from "../fields/domain";
import { divisionByZero } from "../fields/domain";
import { checkpoint } from "../runtime/interruption";
import { limits } from "../runtime/limits";
import type { MonomialOrder } from "./monomial-order";
import { hashMonomial, hashMonomials, MonomialTable } from "./monomial-table";
import { dividesMonomial, divisibilityMask, exponentOverflow } from "./monomials";
import { Poly } from "./poly";
import type { Ring } from "./ring";

/** A binary heap of the monomials of a table, with the largest on top. */
class MonomialHeap {
  readonly ids: number[] = [];

  constructor(
    private readonly table: MonomialTable,
    private readonly order: MonomialOrder,
  ) {}

  push(id: number): void {
    const { ids } = this;
    let place = ids.length;
    for (; place > 0 && this.exceeds(id, ids[(place - 1) >> 1]); place = (place - 1) >> 1)
      ids[place] = ids[(place - 1) >> 1];
    ids[place] = id;
  }

  pop(): number {
    const { ids } = this;
    const top = ids[0];
    const last = ids.pop() as number;
    if (ids.length === 0) return top;
    let place = 0;
    for (let child = 1; child < ids.length; place = child, child = 2 * place + 1) {
      if (child + 1 < ids.length && this.exceeds(ids[child + 1], ids[child])) child++;
      if (!this.exceeds(ids[child], last)) break;
      ids[place] = ids[child];
    }
    ids[place] = last;
    return top;
  }

  private exceeds(a: number, b: number): boolean {
    const { words, width } = this.table;
    return this.order.compare(words, a * width, words, b * width) > 0;
  }
}

/** Terms that arrive in descending order. */
class TermList {
  private readonly coefficients: Scalar[] = [];
  private readonly exponents: number[] = [];

  push(coefficient: Scalar, source: Int32Array, offset: number, n: number): void {
    this.coefficients.push(coefficient);
    for (let v = 0; v < n; v++) this.exponents.push(source[offset + v]);
  }

  toPoly(ring: Ring): Poly {
    return new Poly(ring, this.coefficients, new Int32Array(this.exponents));
  }
}

/**
 * Nonzero polynomials prepared for repeated long division, which takes no notice of a ring's relations. Over ZZ a
 * divisor applies only where its leading coefficient divides.
 */
export class Divisors {
  private readonly masks: Int32Array;
  private readonly hashes: (Int32Array | undefined)[];

  constructor(private readonly divisors: readonly Poly[]) {
    this.masks = Int32Array.from(divisors, (g) => divisibilityMask(g.exponents, 0, g.ring.variableCount));
    this.hashes = divisors.map(() => undefined);
  }

  /** Whether some leading monomial divides the given one. */
  divideMonomial(exponents: Int32Array, offset: number): boolean {
    return this.divisors.length > 0 && this.find(exponents, offset, this.divisors[0].ring.variableCount) >= 0;
  }

  remainder(f: Poly): Poly {
    const n = f.ring.variableCount;
    for (let term = 0; term < f.termCount; term++) {
      if ((term & 0x3ff) === 0x3ff) checkpoint();
      if (this.find(f.exponents, term * n, n) >= 0) return this.run(f, undefined, false) as Poly;
    }
    return f;
  }

  divide(f: Poly): { quotients: Poly[]; remainder: Poly } {
    const quotients = this.divisors.map(() => new TermList());
    const remainder = this.run(f, quotients, false) as Poly;
    return { quotients: quotients.map((terms) => terms.toPoly(f.ring)), remainder };
  }

  /** Gives up at the first term of a remainder. */
  divideExactly(f: Poly): Poly[] | undefined {
    const quotients = this.divisors.map(() => new TermList());
    return this.run(f, quotients, true) && quotients.map((terms) => terms.toPoly(f.ring));
  }

  private find(exponents: Int32Array, offset: number, n: number, coefficient?: Scalar): number {
    const missing = ~divisibilityMask(exponents, offset, n);
    for (let k = 0; k < this.masks.length; k++) {
      if ((this.masks[k] & missing) !== 0) continue;
      const g = this.divisors[k];
      if (!dividesMonomial(g.exponents, 0, exponents, offset, n)) continue;
      if (coefficient === undefined || g.ring.domain.divides(g.coefficients[0], coefficient)) return k;
    }
    return -1;
  }

  private run(f: Poly, quotients: TermList[] | undefined, exact: boolean): Poly | undefined {
    const { domain, order, variableCount: n } = f.ring;
    const table = new MonomialTable(n, 2 * f.termCount);
    const heap = new MonomialHeap(table, order);
    const sums = f.coefficients.slice();
    // A descending list is already a heap.
    for (let term = 0; term < f.termCount; term++) heap.ids.push(table.intern(f.exponents, term * n));
    const remainder = new TermList();
    const shift = new Int32Array(n);
    while (heap.ids.length > 0) {
      checkpoint();
      const id = heap.pop();
      if (domain.isZero(sums[id])) continue;
      for (let v = 0; v < n; v++) if (table.words[id * n + v] > limits.exponent) throw exponentOverflow();
      const k = this.find(table.words, id * n, n, domain.isField ? undefined : sums[id]);
      if (k < 0) {
        if (exact) return undefined;
        remainder.push(sums[id], table.words, id * n, n);
        continue;
      }
      const { coefficients, exponents } = this.divisors[k];
      const hashes = (this.hashes[k] ??= hashMonomials(exponents, coefficients.length, n));
      for (let v = 0; v < n; v++) shift[v] = table.words[id * n + v] - exponents[v];
      const quotient = domain.isOne(coefficients[0]) ? sums[id] : domain.div(sums[id], coefficients[0]);
      quotients?.[k].push(quotient, shift, 0, n);
      const [factor, hash] = [domain.neg(quotient), hashMonomial(shift, 0, n)];
      for (let term = 1; term < coefficients.length; term++) {
        const target = table.internProduct(shift, 0, exponents, term * n, (hash + hashes[term]) | 0);
        const summand = domain.mul(factor, coefficients[term]);
        if (target < sums.length) sums[target] = domain.add(sums[target], summand);
        else {
          sums.push(summand);
          heap.push(target);
        }
      }
    }
    return remainder.toPoly(f.ring);
  }
}

/** f / g in a polynomial ring, or undefined when g does not divide f. */
export function exactQuotient(f: Poly, g: Poly): Poly | undefined {
  if (g.isZero()) throw divisionByZero();
  if (g.isConstant() && g.ring.domain.isField) return f.scale(g.ring.domain.inverse(g.coefficients[0]));
  return new Divisors([g]).divideExactly(f)?.[0];
}
