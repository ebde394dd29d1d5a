import { characteristicRoot, type Power } from "../../fields/univariate/finite-factoring";
import { Poly } from "../../polynomials/poly";
import { checkpoint } from "../../runtime/interruption";
import { gcdWithCofactors } from "./gcd";
import { degreesOf, splitMonomial, withoutScalarContent } from "./terms";

/** The g with g^p = f, over a finite field. */
function characteristicRootOf(f: Poly): Poly {
  const { domain } = f.ring;
  const exponents = f.exponents.map((exponent) => exponent / Number(domain.characteristic));
  const coefficients = f.coefficients.map((c) => characteristicRoot(domain, c));
  return new Poly(f.ring, coefficients, exponents);
}

/**
 * Coprime squarefree polynomials without scalar content, whose powers multiply to a nonzero `f` up to a scalar. Several
 * may share a multiplicity. The coefficients are ZZ, a finite field, or a field of characteristic zero.
 */
export function squarefreePowers(f: Poly): Power<Poly>[] {
  const { monomial, rest: start } = splitMonomial(f);
  const powers = monomial.flatMap((multiplicity, v) =>
    multiplicity > 0 ? [{ factor: f.ring.variables[v], multiplicity }] : [],
  );
  let rest = withoutScalarContent(start);
  const degrees = degreesOf(rest);
  // Each variable takes out the factors whose derivative and multiplicity are nonzero in the field (Musser).
  for (const v of rest.support().sort((v, w) => degrees[v] - degrees[w])) {
    const derivative = rest.derivative(v);
    if (derivative.isZero()) continue;
    const first = gcdWithCofactors(rest, derivative);
    rest = first.gcd;
    for (let [active, multiplicity] = [first.cofactors[0], 1]; !active.isConstant(); multiplicity++) {
      checkpoint();
      const { gcd: staying, cofactors } = gcdWithCofactors(active, rest);
      if (!cofactors[0].isConstant()) powers.push({ factor: cofactors[0], multiplicity });
      [active, rest] = [staying, cofactors[1]];
    }
  }
  if (rest.isConstant()) return powers;
  const p = Number(f.ring.domain.characteristic);
  const inner = squarefreePowers(characteristicRootOf(rest));
  return powers.concat(inner.map(({ factor, multiplicity }) => ({ factor, multiplicity: p * multiplicity })));
}
