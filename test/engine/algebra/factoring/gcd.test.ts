import assert from "node:assert/strict";
import { test } from "node:test";
import { gcdOfList, gcdWithCofactors, polynomialGcd, polynomialLcm } from "../../../../engine/algebra/factoring/gcd";
import { galoisField, primeField } from "../../../../engine/fields/finite-fields";
import { ZZ } from "../../../../engine/fields/integers";
import { QQ } from "../../../../engine/fields/rationals";
import { exactQuotient } from "../../../../engine/polynomials/division";
import { MonomialOrder } from "../../../../engine/polynomials/monomial-order";
import { forSeeds, poly, polys, ringOf, sparsePoly } from "../../../support/rings";

const domains = [ZZ, QQ, ...[2n, 3n, 101n, 32003n, 2n ** 61n - 1n].map((p) => primeField(p)), galoisField(2, 2)];
const areAssociates = (f, g) => exactQuotient(f, g) !== undefined && exactQuotient(g, f) !== undefined;

test("gcd(a c, b c) is c gcd(a, b), and the cofactors are coprime", () => {
  for (const domain of domains) {
    forSeeds(40, (generator) => {
      const n = 1 + generator.below(5);
      const ring = ringOf(
        domain,
        "u v w x y".slice(0, 2 * n),
        generator.below(2) ? { order: MonomialOrder.lex(n) } : {},
      );
      const shape = { terms: 2 + generator.below(5), degree: 1 + generator.below(4), homogeneous: !generator.below(3) };
      const [a, b, c] = [0, 1, 2].map(() => sparsePoly(ring, generator, shape));
      if (a.isZero() || c.isZero()) return;
      const { gcd, cofactors } = gcdWithCofactors(a.mul(c), b.mul(c));
      assert(areAssociates(gcd, c.mul(polynomialGcd(a, b))));
      assert(polynomialGcd(cofactors[0], cofactors[1]).isOne());
    });
  }
});

test("a common factor is found in sparse input of high degree, in many variables, and in long forms", () => {
  for (const domain of [QQ, primeField(2), primeField(32003)]) {
    const ring = ringOf(domain, "a b c d e f g h");
    for (const text of [
      "a^700*b+c^901*a+b^333+1, a^500+b^3*c+c^77, a*b^400+c^600+a^2+1",
      "a*b*c+d*e*f+g*h+a^2*h+1, a*h+b*g+c*f+d*e, a+b^2+c^3+d^4+e*f*g*h",
      "(a+b+c+d+e)^5+a*b^4, (a+b+c+d+e)^3+c*d*e, (a+c+e)^7+b^7+d^6*a",
      "(a+b+c+d+e)^7+a*b^6, a*b+c*d+e^2, a+b+e",
    ]) {
      const [common, f, g] = polys(ring, text);
      assert(polynomialGcd(common.mul(f), common.mul(g)).equals(common.monic()));
    }
  }
});

test("zeros, constants, contents and large coefficients", () => {
  const ring = ringOf(ZZ, "x y");
  for (const [list, expected] of [
    ["0, 0", "0"],
    ["0, -2*x", "2*x"],
    ["6, -4", "2"],
    ["6*x^2*y-6*y^3, -4*x*y-4*y^2, 10*(x+y)^2", "2*x+2*y"],
    ["(3^200*x+2^301*y+1)*(x-y), (3^200*x+2^301*y+1)*(x+y^2)", "3^200*x+2^301*y+1"],
    ["x^1000000-1, x^600000-1", "x^200000-1"],
  ]) {
    assert.equal(String(gcdOfList(ring, polys(ring, list))), String(poly(ring, expected)));
  }
  assert(polynomialLcm(poly(ring, "2*x^2-2"), poly(ring, "-3*x-3")).equals(poly(ring, "6*x^2-6")));
  assert.throws(() => gcdOfList(ring.modulo([poly(ring, "x^2")]), []), /quotient ring/);
});
