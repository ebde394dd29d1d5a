import { QuotientField } from "../../algebra/fields/quotient-field";
import type { Domain, Scalar } from "../../fields/domain";
import { ZZ } from "../../fields/integers";
import { Rational } from "../../fields/rational";
import { QQ } from "../../fields/rationals";
import { randomForm } from "../../polynomials/graded-pieces";
import type { Degree } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { PolyBuilder } from "../../polynomials/poly-builder";
import { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { ringName } from "./promotion";

/**
 * With Macaulay2's distributions: uniform in a finite field, below `height` in ZZ, and in QQ a quotient of two
 * integers from 1 to `height`.
 */
export function randomScalar(domain: Domain, height = 10n): Scalar {
  const generator = random();
  if (domain === ZZ) return generator.bigBelow(height);
  if (domain === QQ) return Rational.of(generator.bigBelow(height) + 1n, generator.bigBelow(height) + 1n);
  if (domain.size !== undefined) return domain.random(generator);
  if (!(domain instanceof QuotientField))
    throw new UserError(`${ringName(Ring.constants(domain))} has no random elements`);
  const builder = new PolyBuilder(domain.ring);
  for (const monomial of domain.basis) builder.addTerm(randomScalar(domain.ring.domain, height), monomial);
  return builder.build();
}

/** A form of this degree whose coefficients are independent draws. */
export function randomElement(ring: Ring, degree: Degree, height?: bigint): Poly {
  const draw = (): Scalar => randomScalar(ring.domain, height);
  return ring.degreeLength === 0 && ring.variableCount === 0 ? ring.constant(draw()) : randomForm(ring, degree, draw);
}
