import { Divisors } from "../../../engine/polynomials/division";

/** The textbook algorithm, sharing nothing with F4: the reduced basis, monic and ascending. */
export function buchberger(ring, generators) {
  const compare = (a, b) => ring.order.compare(a, 0, b, 0);
  const lcm = (f, g) => f.monomial(0).map((e, v) => Math.max(e, g.exponents[v]));
  const degree = (monomial) => monomial.reduce((a, b) => a + b, 0);
  const basis = [];
  const pairs = [];
  const insert = (f) => {
    const remainder = new Divisors(basis).remainder(f).monic();
    if (remainder.isZero()) return;
    for (const g of basis) pairs.push({ f: remainder, g, top: lcm(remainder, g) });
    basis.push(remainder);
  };
  generators.forEach(insert);
  while (pairs.length > 0) {
    const { f, g, top } = pairs.sort((a, b) => compare(b.top, a.top)).pop();
    const raised = (h) => h.mul(ring.monomial(top.map((e, v) => e - h.exponents[v])));
    if (degree(top) < degree(f.monomial(0)) + degree(g.monomial(0))) insert(raised(f).sub(raised(g)));
  }
  const minimal = [];
  for (const f of basis.sort((a, b) => compare(a.exponents, b.exponents))) {
    if (!new Divisors(minimal).divideMonomial(f.exponents, 0)) minimal.push(new Divisors(minimal).remainder(f));
  }
  return minimal;
}
