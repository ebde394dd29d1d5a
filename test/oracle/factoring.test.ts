// Has an installed Macaulay2 check gcds, factors, minimal primes, radicals and associated primes of seeded random input.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { isPrimeIdeal, minimalPrimes, primaryDecomposition, radical } from "../../engine/algebra/decomposition";
import { factorPolynomial } from "../../engine/algebra/factoring/factor";
import { polynomialGcd } from "../../engine/algebra/factoring/gcd";
import { Ideal } from "../../engine/algebra/ideal";
import { idealProduct } from "../../engine/algebra/ideals";
import { primeField } from "../../engine/fields/finite-fields";
import { QQ } from "../../engine/fields/rationals";
import { product } from "../../engine/polynomials/multiplication";
import { Random } from "../../engine/runtime/random";
import { ringOf, sparsePoly } from "../support/rings";

const element = (f) => `(0_R + ${f})`;
const idealText = (ideal) => `ideal(0_R${ideal.generators.map((f) => `, ${element(f)}`).join("")})`;

/** Each claim is a Macaulay2 expression in the ring R that must be true. */
function confirm(characteristics, casesEach, claimsOf) {
  const lines = ["sameIdeals = (A, B) -> #A == #B and all(A, I -> any(B, J -> I == J));"];
  const claims = [];
  for (const p of characteristics) {
    const ring = ringOf(p === 0 ? QQ : primeField(p), "w x y z");
    lines.push(`R = ${p === 0 ? "QQ" : `ZZ/${p}`}[w,x,y,z];`);
    for (let seed = 0; seed < casesEach; seed++) {
      for (const claim of claimsOf(ring, new Random(seed))) {
        claims.push(`characteristic ${p}, seed ${seed}: ${claim}`);
        lines.push(`print(${claim});`);
      }
    }
  }
  const folder = mkdtempSync(join(tmpdir(), "m2ts-"));
  try {
    writeFileSync(join(folder, "claims.m2"), lines.join("\n"));
    const answers = execFileSync("M2", ["--script", join(folder, "claims.m2")], { encoding: "utf8" }).split("\n");
    assert.deepEqual(
      claims.filter((_, k) => answers[k] !== "true"),
      [],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test("gcds and factors", () => {
  confirm([0, 2, 3, 101, 32003], 40, (ring, generator) => {
    const shape = {
      terms: 2 + generator.below(4),
      degree: 2 + generator.below(4),
      homogeneous: generator.below(3) === 0,
    };
    const [a, b, c] = [0, 1, 2].map(() => sparsePoly(ring, generator, shape));
    const f = product(ring, [a, b, c, c]);
    if (f.isZero()) return [];
    const powers = factorPolynomial(f).factors.map(
      ({ factor, multiplicity }) => `ideal(${element(factor)}^${multiplicity})`,
    );
    return [
      `ideal gcd(${element(a.mul(c))}, ${element(b.mul(c))}) == ideal ${element(polynomialGcd(a.mul(c), b.mul(c)))}`,
      `sameIdeals(for q in toList factor ${element(f)} list if degree q#0 == {0} then continue else ideal value q, {${powers}})`,
    ];
  });
});

test("minimal primes, radicals and associated primes", () => {
  confirm([0, 101, 32003], 30, (ring, generator) => {
    const shape = {
      terms: 2 + generator.below(2),
      degree: 2 + generator.below(2),
      homogeneous: generator.below(2) === 0,
    };
    const part = (count, terms = shape) =>
      new Ideal(
        ring,
        Array.from({ length: count }, () => sparsePoly(ring, generator, terms)),
      );
    const isProduct = generator.below(3) === 0;
    const ideal = isProduct
      ? idealProduct(part(2, { terms: 2, degree: 2 }), part(2, { terms: 2, degree: 2 }))
      : part(2 + generator.below(3));
    if (ideal.isUnit() || ideal.isZero()) return [];
    const components = primaryDecomposition(ideal);
    return [
      `sameIdeals(minimalPrimes(I = ${idealText(ideal)}), {${minimalPrimes(ideal).map(idealText)}})`,
      `intersect minimalPrimes I == ${idealText(radical(ideal))} and isPrime I == ${isPrimeIdeal(ideal)}`,
      `intersect {${components.map(({ primary }) => idealText(primary))}} == I`,
      `sameIdeals(associatedPrimes I, {${components.map(({ prime }) => idealText(prime))}})`,
    ];
  });
});
