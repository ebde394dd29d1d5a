// Hensel lifting and recombination for a polynomial in x and y, near y = 1.
import type { Scalar } from "../../fields/domain";
import { classesBy } from "../../fields/univariate/factor-degrees";
import { LinearSpan } from "../../fields/univariate/linear-span";
import type { Univariate, UnivariateRing } from "../../fields/univariate/univariate-ring";
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";

/** The coefficients of the powers of y, or of t = y - 1, each a polynomial in x. The last may be zero. */
export type Bivariate = readonly Univariate[];

/** f(x, y + 1) or f(x, y - 1). */
export function shifted(ring: UnivariateRing, f: Bivariate, direction: 1 | -1): Bivariate {
  const rows = f.slice();
  for (let done = 0; done < rows.length; done++) {
    checkpoint();
    for (let k = rows.length - 2; k >= done; k--)
      rows[k] = direction > 0 ? ring.add(rows[k], rows[k + 1]) : ring.sub(rows[k], rows[k + 1]);
  }
  return rows;
}

function productRow(ring: UnivariateRing, f: Bivariate, g: Bivariate, k: number, first = 0, last = k): Univariate {
  checkpoint();
  let sum: Univariate = [];
  for (let j = first; j <= last && j < f.length; j++)
    if (k - j < g.length) sum = ring.add(sum, ring.mul(f[j], g[k - j]));
  return sum;
}

function truncatedProduct(ring: UnivariateRing, factors: readonly Bivariate[], precision: number): Bivariate {
  return factors.reduce((f, g) => Array.from({ length: precision }, (_, k) => productRow(ring, f, g, k)));
}

/** The monic factors over the power series in t of a polynomial that keeps its degree in x at t = 0. */
export class HenselLifting {
  readonly factors: Univariate[][];
  /** The leading coefficient in x. */
  readonly lead: Bivariate;
  /** At i, the product of `lead` and the first i factors. */
  private readonly partial: Univariate[][];

  private constructor(
    readonly ring: UnivariateRing,
    readonly f: Bivariate,
    start: readonly Univariate[],
    private readonly inverses: readonly Univariate[],
  ) {
    const degree = f[0].length - 1;
    const lead = f.map((row) => row.slice(degree));
    this.lead = lead.slice(0, lead.findLastIndex((row) => row.length > 0) + 1);
    this.factors = start.map((g) => [g]);
    this.partial = [this.lead.slice()];
    start.forEach((g, i) => this.partial.push([ring.mul(this.partial[i][0], g)]));
  }

  /** Undefined unless the monic factors of f(x, 0) are pairwise coprime. */
  static from(ring: UnivariateRing, f: Bivariate, start: readonly Univariate[]): HenselLifting | undefined {
    const inverses = start.map((g) => ring.inverseMod(ring.quotient(f[0], g), g));
    return inverses.every((inverse) => inverse !== undefined) ? new HenselLifting(ring, f, start, inverses) : undefined;
  }

  liftTo(precision: number): void {
    const { ring, factors, partial } = this;
    for (let k = factors[0].length; k < precision; k++) {
      const inner = factors.map((g, i) => productRow(ring, partial[i], g, k, 1, k - 1));
      const multiplyOut = (): Univariate =>
        factors.reduce<Univariate>((below, g, i) => {
          const outer = ring.add(ring.mul(below, g[0]), ring.mul(partial[i][0], g[k] ?? []));
          return (partial[i + 1][k] = ring.add(inner[i], outer));
        }, this.lead[k] ?? []);
      const error = ring.sub(this.f[k] ?? [], multiplyOut());
      factors.forEach((g, i) => g.push(ring.mulMod(ring.remainder(error, g[0]), this.inverses[i], g[0])));
      multiplyOut();
    }
  }

  /** The leading coefficient times the given factors, which for a true factor is a polynomial no longer than `f`. */
  combination(members: readonly number[]): Bivariate {
    this.liftTo(this.f.length);
    return truncatedProduct(this.ring, [this.lead, ...members.map((i) => this.factors[i])], this.f.length);
  }
}

function atX(ring: UnivariateRing, f: Bivariate, x: Scalar): Univariate {
  return ring.trim(f.map((row) => ring.evaluate(row, x)));
}

/** Tests at a random x that the combinations multiply to f times a power of the leading coefficient. */
function givesFactors(lifting: HenselLifting, classes: readonly (readonly number[])[]): boolean {
  const { ring } = lifting;
  const x = ring.domain.random(random());
  const found = classes.map((members) => atX(ring, lifting.combination(members), x));
  const expected = classes.map((_, k) => atX(ring, k === 0 ? lifting.f : lifting.lead, x));
  return ring.equals(ring.product(found), ring.product(expected));
}

/**
 * For a true factor g, f g' / g has no higher degree in t than f, and it is the sum of the same for its local factors.
 * Factors whose difference these linear conditions force to vanish belong together (Belabas, van Hoeij, Klüners, Steel).
 */
function forcedClasses(lifting: HenselLifting, precision: number): number[][] {
  const { ring, f, factors } = lifting;
  const { domain } = ring;
  lifting.liftTo(precision);
  const derivatives = factors.map((g) => g.map((row) => ring.derivative(row)));
  const conditions = new LinearSpan(domain, factors.length);
  for (let sample = 0; sample <= factors.length; sample++) {
    const x = domain.random(random());
    const values = factors.map((g) => atX(ring, g, x));
    // Each factor's series is the product of its derivative with all the others, gathered from both ends.
    const before = [atX(ring, lifting.lead, x)];
    values.forEach((value, i) => before.push(ring.mulTruncated(before[i], value, precision)));
    const series: Univariate[] = [];
    for (
      let [i, after] = [factors.length - 1, ring.one];
      i >= 0;
      after = ring.mulTruncated(after, values[i--], precision)
    ) {
      series[i] = ring.mulTruncated(
        ring.mulTruncated(before[i], after, precision),
        atX(ring, derivatives[i], x),
        precision,
      );
    }
    for (let k = f.length; k < precision; k++) conditions.add(series.map((terms) => terms[k] ?? domain.zero));
  }
  const unit = (i: number): Scalar[] => factors.map((_, j) => (i === j ? domain.one : domain.zero));
  return classesBy(factors.length, (i) =>
    conditions
      .project(unit(i))
      .map((c) => domain.key(c))
      .join(";"),
  );
}

/** Classes of the local factors. Every true factor is a union of classes, and very probably is a single one. */
export function recombination(lifting: HenselLifting): number[][] | undefined {
  const { f, factors } = lifting;
  const singles = factors.map((_, i) => [i]);
  if (givesFactors(lifting, singles)) return singles;
  for (let extra = 2; extra <= 4 * f[0].length * f.length; extra *= 2) {
    const classes = forcedClasses(lifting, f.length + extra);
    if (classes.length === 1 || givesFactors(lifting, classes)) return classes;
  }
  return undefined;
}
