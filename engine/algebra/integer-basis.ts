// Strong Gröbner bases of ideals over ZZ: the leading term of each member is a multiple of one in the basis.
import { abs, mod } from "../fields/integer-math";
import { dividesMonomial } from "../polynomials/monomials";
import type { Poly } from "../polynomials/poly";
import { checkpoint } from "../runtime/interruption";

const leadOf = (f: Poly): bigint => f.leadCoefficient as bigint;
const positive = (f: Poly): Poly => (leadOf(f) < 0n ? f.neg() : f);
const ascending = (f: Poly, g: Poly): number => f.ring.order.compare(f.exponents, 0, g.exponents, 0);

/** The quotient that leaves a remainder in (-|b|/2, |b|/2]. */
export function nearestQuotient(a: bigint, b: bigint): bigint {
  const remainder = mod(a, b);
  return (a - (2n * remainder > abs(b) ? remainder - abs(b) : remainder)) / b;
}

/** The multiple of `g` with the leading monomial `monomial`. */
const raisedTo = (monomial: Int32Array, g: Poly): Poly =>
  g.mul(g.ring.monomial(monomial.map((e, v) => e - g.exponents[v])));

/** Each coefficient is reduced by the least leading coefficient that applies. By a strong basis this is unique. */
export function integerRemainder(f: Poly, basis: readonly Poly[]): Poly {
  const n = f.ring.variableCount;
  for (let term = 0; term < f.termCount;) {
    checkpoint();
    let best: Poly | undefined;
    for (const g of basis) {
      if (dividesMonomial(g.exponents, 0, f.exponents, term * n, n) && (!best || leadOf(g) < leadOf(best))) best = g;
    }
    const factor = best ? nearestQuotient(f.coefficients[term] as bigint, leadOf(best)) : 0n;
    if (best && factor !== 0n) f = f.sub(raisedTo(f.monomial(term), best).scale(factor));
    else term++;
  }
  return f;
}

/** Euclid's algorithm on the leading coefficients, at the lcm: one result has their gcd, the other cancels them. */
function combinations(f: Poly, g: Poly): Poly[] {
  const lcm = f.monomial(0).map((e, v) => Math.max(e, g.exponents[v]));
  if (leadOf(f) === 1n && leadOf(g) === 1n && lcm.every((e, v) => e === f.exponents[v] + g.exponents[v])) return [];
  let [first, second] = [raisedTo(lcm, f), raisedTo(lcm, g)];
  while (!second.isZero() && ascending(first, second) === 0) {
    [first, second] = [second, first.sub(second.scale(leadOf(first) / leadOf(second)))];
  }
  return [first, second];
}

const dividesLead = (g: Poly, f: Poly): boolean =>
  dividesMonomial(g.exponents, 0, f.exponents, 0, f.ring.variableCount) && leadOf(f) % leadOf(g) === 0n;

/**
 * The reduced strong basis in a polynomial ring over ZZ: ascending, with positive leading coefficients. For vectors,
 * `arePaired` says whether two lead in the same component.
 */
export function integerBasis(generators: readonly Poly[], arePaired?: (f: Poly, g: Poly) => boolean): Poly[] {
  let basis: Poly[] = [];
  let pending = generators.filter((f) => !f.isZero());
  while (pending.length > 0) {
    const next = pending.reduce((least, f) => (ascending(f, least) < 0 ? f : least));
    pending = pending.filter((f) => f !== next);
    const f = positive(integerRemainder(next, basis));
    if (f.isZero()) continue;
    const partners = arePaired ? basis.filter((g) => arePaired(f, g)) : basis;
    for (const g of partners) for (const h of combinations(f, g)) if (!h.isZero()) pending.push(h);
    // What is dropped here is a multiple of f plus a combination that is now pending.
    basis = [...basis.filter((g) => !dividesLead(f, g)), f];
  }
  return basis.map((f) => f.leadTerm().add(integerRemainder(f.sub(f.leadTerm()), basis))).sort(ascending);
}
