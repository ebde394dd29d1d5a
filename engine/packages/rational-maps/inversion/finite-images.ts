// Methods that work at points need a large finite field. These carry a map there, and the inverse back.
import type { Domain, Scalar } from "../../../fields/domain";
import { extensionOfSize } from "../../../fields/extension";
import type { PrimeField } from "../../../fields/prime-field";
import { randomPrimeField } from "../../../fields/primes";
import { Rational } from "../../../fields/rational";
import { reconstructRational, Remaindering } from "../../../fields/rational-reconstruction";
import { QQ } from "../../../fields/rationals";
import { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { random } from "../../../runtime/context";
import { checkpoint } from "../../../runtime/interruption";
import { inverts, type PolynomialMap } from "./certificate";

/**
 * Given the forms of a map over a finite field, a candidate for the inverse in the polynomial ring `target`, or
 * undefined if there is none. Its choice among inverses must depend on the map alone, so that the images fit together.
 */
export type FiniteSolver = (forms: readonly Poly[], target: Ring) => readonly Poly[] | undefined;

/** "unlucky" says that a candidate was wrong, so another try may succeed. */
export type Lifted = readonly Poly[] | "none" | "unlucky";

const MOST_UNLUCKY_PRIMES = 4;

export const hasFiniteImages = (domain: Domain): boolean => domain === QQ || domain.size !== undefined;

function solveOver(
  map: PolynomialMap,
  field: Domain,
  convert: (c: Scalar) => Scalar,
  solve: FiniteSolver,
): readonly Poly[] | undefined {
  if (field === map.source.domain) return solve(map.forms, map.target.ambient);
  const source = map.source.with({ domain: field });
  return solve(
    map.forms.map((f) => f.mapCoefficients(source, convert)),
    map.target.with({ domain: field }),
  );
}

function byExtension(map: PolynomialMap, size: number, solve: FiniteSolver): Lifted {
  const { field, embed, restrict } = extensionOfSize(map.source.domain, size);
  const found = solveOver(map, field, embed, solve);
  if (!found) return "none";
  if (found.some((f) => f.coefficients.some((c) => restrict(c) === undefined))) return "unlucky";
  const forms = found.map((f) => f.mapCoefficients(map.target.ambient, (c) => restrict(c) as Scalar));
  return inverts(map, forms) ? forms : "unlucky";
}

/** The forms times a common denominator, which grows as the coefficients reveal it. */
function reconstruct(ring: Ring, images: readonly (readonly Poly[])[]): Poly[] | undefined {
  const remaindering = new Remaindering(images.map(([f]) => f.ring.domain as PrimeField));
  let [denominator, factors] = [1n, remaindering.factors(1n)];
  const parts: { numerator: bigint; denominator: bigint }[][] = [];
  for (const [k, f] of images[0].entries()) {
    parts.push([]);
    for (let term = 0; term < f.termCount; term++) {
      checkpoint();
      const residue = remaindering.combine((prime) => images[prime][k].coefficients[term] as number, factors);
      const value = reconstructRational(residue, remaindering.modulus);
      if (!value) return undefined;
      if (value.denominator !== 1n) factors = remaindering.factors((denominator *= value.denominator));
      parts[k].push({ numerator: value.numerator, denominator });
    }
  }
  return images[0].map((f, k) => {
    const coefficients = parts[k].map((part) => Rational.of(part.numerator * (denominator / part.denominator), 1n));
    return new Poly(ring, coefficients, f.exponents);
  });
}

const sameSupport = (f: Poly, g: Poly): boolean =>
  f.termCount === g.termCount && f.exponents.every((e, at) => e === g.exponents[at]);

/**
 * Keeps the images that it has, so that a run that a budget stops loses little. Finitely many primes are skipped, and
 * right images lift in the end. A wrong one with the right terms never does: then the budget stops every run, and
 * another method answers.
 */
function byPrimes(map: PolynomialMap, solve: FiniteSolver, images: (readonly Poly[])[]): Lifted {
  const coefficients = map.forms.flatMap((f) => f.coefficients as readonly Rational[]);
  for (let unlucky = 0, nextTry = 2; unlucky <= MOST_UNLUCKY_PRIMES;) {
    checkpoint();
    const field = randomPrimeField(random());
    if (images.some(([f]) => f.ring.domain.size === field.size)) continue;
    if (!coefficients.every((c) => field.fromRational(c))) continue;
    const image = solveOver(map, field, (c) => field.fromRational(c as Rational) as number, solve);
    if (!image) return "none";
    if (images.length > 0 && !image.every((f, k) => sameSupport(f, images[0][k]))) unlucky++;
    else if (images.push(image) >= nextTry) {
      nextTry = Math.ceil(1.3 * images.length);
      const forms = reconstruct(map.target.ambient, images);
      if (forms && inverts(map, forms)) return forms;
      if (forms) unlucky++;
    }
  }
  return "unlucky";
}

/**
 * A search for the inverse of a map on a whole projective space, through finite fields of at least `size` elements.
 * What it returns has passed `inverts`. It may be called again after a budget has stopped it.
 */
export function throughFiniteFields(map: PolynomialMap, size: number, solve: FiniteSolver): () => Lifted {
  const images: (readonly Poly[])[] = [];
  return () => (map.source.domain === QQ ? byPrimes(map, solve, images) : byExtension(map, size, solve));
}
