import { ZZ } from "../fields/integers";
import type { Rational } from "../fields/rational";
import { groebnerBasis } from "../groebner";
import { Divisors } from "../polynomials/division";
import { MonomialOrder } from "../polynomials/monomial-order";
import type { Poly } from "../polynomials/poly";
import { Ring } from "../polynomials/ring";
import { transfer } from "../polynomials/substitution";
import { toRationals } from "./monic-basis";

/** The extended Euclidean algorithm against the one relation. */
function inverseInOneVariable(f: Poly): Poly | undefined {
  const { ambient, relations } = f.ring;
  let [r, s, nextR, nextS] = [relations[0], ambient.zero, f.lift(), ambient.one];
  while (!nextR.isZero()) {
    const scale = ambient.domain.inverse(nextR.leadCoefficient);
    [nextR, nextS] = [nextR.scale(scale), nextS.scale(scale)];
    const { quotients, remainder } = new Divisors([nextR]).divide(r);
    [r, s, nextR, nextS] = [nextR, nextS, remainder, s.sub(quotients[0].mul(nextS))];
  }
  return r.isConstant() ? f.ring.normalize(s) : undefined;
}

/** If f has the inverse g, then t - g is in the reduced basis of the relations and t f - 1, with t eliminated. */
function inverseByElimination(f: Poly): Poly | undefined {
  const { ring } = f;
  const n = ring.variableCount;
  const order = new MonomialOrder([{ kind: "lex", size: 1 }, ...ring.order.blocks]);
  const larger = Ring.scratch(ring.domain, n + 1, { order });
  const shifted = ring.names.map((_, v) => v + 1);
  const raise = (g: Poly): Poly => transfer(g, larger, shifted);
  const t = larger.variable(0);
  const basis = groebnerBasis(larger, [...ring.relations.map(raise), t.mul(raise(f)).sub(larger.one)]);
  const linear = basis.find((g) => g.leadTerm().equals(t));
  const candidate = linear && transfer(t.sub(linear), ring, [-1, ...ring.names.keys()]);
  return candidate?.mul(f).isOne() ? candidate : undefined;
}

/** Undefined if `f` is not a unit of its ring. */
export function inverseOfUnit(f: Poly): Poly | undefined {
  const { ring } = f;
  const { domain, relations } = ring;
  if (ring.one.isZero()) return f;
  if (f.isConstant()) {
    return domain.divides(f.leadCoefficient, domain.one) ? ring.constant(domain.inverse(f.leadCoefficient)) : undefined;
  }
  if (relations.length === 0) return undefined;
  if (domain === ZZ) {
    const inverse = inverseOfUnit(toRationals(f));
    if (inverse?.coefficients.some((c) => (c as Rational).denominator !== 1n)) return undefined;
    return inverse?.mapCoefficients(ring, (c) => (c as Rational).numerator);
  }
  if (ring.variableCount === 1) return inverseInOneVariable(f);
  // If f and the relations vanish at the origin, so does every multiple of f.
  if ([f, ...relations].every((g) => domain.isZero(g.constantCoefficient))) return undefined;
  return inverseByElimination(f);
}
