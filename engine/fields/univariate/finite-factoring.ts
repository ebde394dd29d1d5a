// Roots and factors in one variable over a finite field, after Cantor and Zassenhaus.
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import type { Random } from "../../runtime/random";
import type { Domain, Scalar } from "../domain";
import { type Univariate, UnivariateRing } from "./univariate-ring";

export interface Power<F> {
  readonly factor: F;
  readonly multiplicity: number;
}

/** Past this degree the matrix of the Frobenius map takes too much memory. */
const FROBENIUS_MATRIX_LIMIT = 3000;
/** The distinct-degree search takes one gcd for this many degrees. */
const DEGREES_PER_GCD = 8;

export function sizeOf(field: Domain): bigint {
  if (field.size === undefined) throw new Error("expected a finite field");
  return field.size;
}

/** The inverse of the Frobenius automorphism of a finite field. */
export function characteristicRoot<T extends Scalar>(field: Domain<T>, element: T): T {
  return field.pow(element, sizeOf(field) / field.characteristic);
}

/** The q-th power modulo `modulus`. It is linear, so its matrix is built once it has been needed a few times. */
export function frobeniusModulo<T extends Scalar>(
  ring: UnivariateRing<T>,
  modulus: Univariate<T>,
): (f: Univariate<T>) => Univariate<T> {
  const [q, degree] = [sizeOf(ring.domain), modulus.length - 1];
  let imageOfX: Univariate<T> | undefined;
  let reversedRows: T[][] | undefined;
  let callsBeforeMatrix = degree > FROBENIUS_MATRIX_LIMIT ? Infinity : degree / (4 * q.toString(2).length) - 1;
  const matrix = (step: Univariate<T>): T[][] => {
    const rows = Array.from({ length: degree }, () => ring.zeros(degree));
    for (let k = 0, power = ring.one; k < degree; k++, power = ring.mulMod(power, step, modulus)) {
      checkpoint();
      power.forEach((c, i) => (rows[i][degree - 1 - k] = c));
    }
    return rows;
  };
  return (f) => {
    imageOfX ??= ring.powMod(ring.x, q, modulus);
    if (f === ring.x) return imageOfX;
    if (callsBeforeMatrix-- > 0) return ring.powMod(f, q, modulus);
    checkpoint();
    reversedRows ??= matrix(imageOfX);
    return ring.trim(reversedRows.map((row) => ring.convolve(f, row, degree - 1, 0, f.length - 1)));
  };
}

/**
 * A divisor of the squarefree `f` that has about half of its roots, given a random polynomial whose values at those
 * roots lie in the subfield with `size` elements.
 */
export function halfOf<T extends Scalar>(
  ring: UnivariateRing<T>,
  f: Univariate<T>,
  separator: Univariate<T>,
  size: bigint,
): Univariate<T> {
  if (size % 2n === 1n) return ring.gcd(f, ring.sub(ring.powMod(separator, size / 2n, f), ring.one));
  let trace = separator;
  for (let reached = 2n; reached < size; reached *= 2n) trace = ring.add(ring.mulMod(trace, trace, f), separator);
  return ring.gcd(f, trace);
}

/** The factors of a monic product of distinct irreducibles of one degree. */
function equalDegreeFactors<T extends Scalar>(
  ring: UnivariateRing<T>,
  f: Univariate<T>,
  degree: number,
  generator: Random,
): Univariate<T>[] {
  if (f.length - 1 <= degree) return f.length > 1 ? [f] : [];
  const frobenius = frobeniusModulo(ring, f);
  // A draw splits f with chance at least 4/9 (Cantor and Zassenhaus).
  for (;;) {
    checkpoint();
    const element = ring.random(degree === 1 ? 2 : f.length - 1, generator);
    let trace = element;
    for (let k = 1; k < degree; k++) trace = ring.add(frobenius(trace), element);
    const part = halfOf(ring, f, trace, sizeOf(ring.domain));
    if (part.length === 1 || part.length === f.length) continue;
    return [part, ring.quotient(f, part)].flatMap((g) => equalDegreeFactors(ring, g, degree, generator));
  }
}

/** For a monic squarefree `f`, the products of its factors of each degree up to `maxDegree`, by ascending degree. */
export function distinctDegreeParts<T extends Scalar>(
  field: Domain<T>,
  f: Univariate<T>,
  maxDegree = Infinity,
): { part: Univariate<T>; degree: number }[] {
  const ring = UnivariateRing.over(field);
  const frobenius = frobeniusModulo(ring, f);
  const parts: { part: Univariate<T>; degree: number }[] = [];
  let [rest, power, searched] = [f, ring.x, 0];
  const goesOn = (): boolean => searched < maxDegree && 2 * (searched + 1) < rest.length;
  while (goesOn()) {
    const batch: { vanishing: Univariate<T>; degree: number }[] = [];
    while (goesOn() && batch.length < (rest.length > 32 ? DEGREES_PER_GCD : 1)) {
      power = frobenius(power);
      batch.push({ vanishing: ring.sub(power, ring.x), degree: ++searched });
    }
    const product = batch.map(({ vanishing }) => vanishing).reduce((a, b) => ring.mulMod(a, b, rest));
    let found = ring.gcd(rest, product);
    rest = ring.quotient(rest, found);
    for (const { vanishing, degree } of batch) {
      const part = batch.length === 1 ? found : ring.gcd(vanishing, found);
      if (part.length === 1) continue;
      parts.push({ part, degree });
      found = ring.quotient(found, part);
    }
  }
  if (rest.length > 1 && rest.length - 1 <= maxDegree) parts.push({ part: rest, degree: rest.length - 1 });
  return parts;
}

/** Coprime monic squarefree parts of a nonzero `f`, over a finite field or one of characteristic zero. */
export function squarefreeParts<T extends Scalar>(field: Domain<T>, f: Univariate<T>): Power<Univariate<T>>[] {
  const ring = UnivariateRing.over(field);
  const parts: Power<Univariate<T>>[] = [];
  let repeated = ring.gcd(f, ring.derivative(f));
  let active = ring.monic(ring.quotient(f, repeated));
  for (let multiplicity = 1; active.length > 1; multiplicity++) {
    checkpoint();
    const staying = ring.gcd(repeated, active);
    if (staying.length < active.length) parts.push({ factor: ring.quotient(active, staying), multiplicity });
    [repeated, active] = [ring.quotient(repeated, staying), staying];
  }
  if (repeated.length === 1) return parts;
  const p = Number(field.characteristic);
  const root = repeated.filter((_, i) => i % p === 0).map((c) => characteristicRoot(field, c));
  return parts.concat(squarefreeParts(field, root).map((part) => ({ ...part, multiplicity: p * part.multiplicity })));
}

/** The monic irreducible factors of a nonzero `f` that have degree at most `maxDegree`, by ascending degree. */
export function factorOverFiniteField<T extends Scalar>(
  field: Domain<T>,
  f: Univariate<T>,
  maxDegree = Infinity,
  generator: Random = random(),
): Power<Univariate<T>>[] {
  const ring = UnivariateRing.over(field);
  return squarefreeParts(field, f)
    .flatMap(({ factor: squarefree, multiplicity }) =>
      distinctDegreeParts(field, squarefree, maxDegree)
        .flatMap(({ part, degree }) => equalDegreeFactors(ring, part, degree, generator))
        .map((factor) => ({ factor, multiplicity })),
    )
    .sort((a, b) => a.factor.length - b.factor.length);
}

/** The distinct roots of a nonzero `f` in a finite field, in no particular order. */
export function rootsOf<T extends Scalar>(field: Domain<T>, f: Univariate<T>, generator: Random = random()): T[] {
  const ring = UnivariateRing.over(field);
  const monic = ring.monic(f);
  const split = f.length <= 2 ? monic : ring.gcd(monic, ring.sub(ring.powMod(ring.x, sizeOf(field), monic), ring.x));
  return equalDegreeFactors(ring, split, 1, generator).map(([constant]) => field.neg(constant));
}
