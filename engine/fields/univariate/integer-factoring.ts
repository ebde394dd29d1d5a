// Factoring in ZZ[x]: factor modulo a prime, lift by Newton's method, and recombine by lattice reduction (van Hoeij).
import { random } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { abs, bitLength, gcd, mod, smallGcd } from "../integer-math";
import { ZZ } from "../integers";
import { BigPrimeField, type PrimeField } from "../prime-field";
import { randomPrimeField } from "../primes";
import { classesBy, FactorDegrees } from "./factor-degrees";
import { distinctDegreeParts, factorOverFiniteField } from "./finite-factoring";
import { shortSublattice } from "./lattice";
import { type Univariate, UnivariateRing } from "./univariate-ring";

type IntegerPolynomial = Univariate<bigint>;

const PRIMES_COMPARED = 4;

/** Primitive, with a positive leading coefficient. */
export function primitivePart(f: IntegerPolynomial): IntegerPolynomial {
  const content = f.reduce(gcd, 0n) * (f[f.length - 1] < 0n ? -1n : 1n);
  return f.map((c) => c / content);
}

/** Undefined unless `f` keeps its degree and is squarefree there. */
export function squarefreeImage(f: IntegerPolynomial, field: PrimeField): Univariate<number> | undefined {
  const ring = UnivariateRing.over(field);
  const image = ring.trim(f.map((c) => field.fromBigInt(c)));
  return image.length === f.length && ring.gcd(image, ring.derivative(image)).length === 1
    ? ring.monic(image)
    : undefined;
}

/** A prime with few factors; undefined when the degrees of the factors prove `f` irreducible. */
function choosePrime(f: IntegerPolynomial): { field: PrimeField; image: Univariate<number> } | undefined {
  const degrees = new FactorDegrees(f.length - 1);
  let best: { field: PrimeField; image: Univariate<number>; count: number } | undefined;
  // Modulo a small prime the Frobenius map is far cheaper. Only the divisors of the discriminant and of the leading
  // coefficient fail.
  for (let [compared, bits] = [0, 6]; compared < PRIMES_COMPARED && !degrees.provesIrreducible;) {
    checkpoint();
    const field = randomPrimeField(random(), bits);
    const image = squarefreeImage(f, field);
    if (!image) {
      bits = Math.min(31, bits + 1);
      continue;
    }
    const count = degrees.observe(distinctDegreeParts(field, image));
    if (!best || count < best.count) best = { field, image, count };
    compared++;
  }
  return degrees.provesIrreducible ? undefined : best;
}

/** The monic factors of `f` modulo a power of the prime with at least `bits` bits. Only monic divisors are used there. */
function henselLift(
  f: IntegerPolynomial,
  field: PrimeField,
  factors: readonly Univariate<number>[],
  bits: number,
): { residues: BigPrimeField; lifted: IntegerPolynomial[] } {
  const exponents = [Math.max(2, Math.ceil(bits / Math.log2(field.p)))];
  while (exponents[0] > 2) exponents.unshift((exponents[0] + 1) >> 1);
  const steps = exponents.map((exponent) => UnivariateRing.over(new BigPrimeField(field.size ** BigInt(exponent))));
  const images = steps.map(({ domain }) => f.map((c) => domain.fromBigInt(c)));
  const [small, image] = [UnivariateRing.over(field), f.map((c) => field.fromBigInt(c))];
  const lifted = factors.map((start) => {
    let factor: IntegerPolynomial = start.map(BigInt);
    let inverse: IntegerPolynomial = (small.inverseMod(small.quotient(image, start), start) as number[]).map(BigInt);
    steps.forEach((ring, step) => {
      // The inverse of the cofactor is brought up to the old precision, which doubles that of the factor.
      const { quotient, remainder } = ring.divide(images[step], factor);
      const nearOne = ring.mulMod(ring.remainder(quotient, factor), inverse, factor);
      inverse = ring.mulMod(inverse, ring.sub([2n], nearOne), factor);
      factor = ring.add(factor, ring.mulMod(remainder, inverse, factor));
    });
    return factor;
  });
  return { residues: steps[steps.length - 1].domain as BigPrimeField, lifted };
}

/** The factors over ZZ, if each class of local factors gives one. */
function factorsOfClasses(
  f: IntegerPolynomial,
  residues: BigPrimeField,
  classes: readonly (readonly IntegerPolynomial[])[],
): IntegerPolynomial[] | undefined {
  if (classes.length === 1) return [f];
  const [ring, integers] = [UnivariateRing.over(residues), UnivariateRing.over(ZZ)];
  const lead = f[f.length - 1];
  const factors: IntegerPolynomial[] = [];
  for (const members of classes) {
    const factor = primitivePart(
      ring.scale(ring.product(members), residues.fromBigInt(lead)).map((c) => residues.lift(c)),
    );
    if (!ZZ.divides(factor[0], f[0])) return undefined;
    factors.push(factor);
  }
  return integers.equals(integers.product(factors), f) ? factors : undefined;
}

/**
 * For a true factor g, the coefficient of x^j in f g' / g is at most n C(n - 1, j) |f| in size, and it is the sum of those
 * of its local factors. So the 0-1 vector of g stays short in a lattice whose further columns hold their leading bits.
 * Every true factor is a union of the classes on which the short vectors are constant.
 */
function recombine(f: IntegerPolynomial, field: PrimeField, local: readonly Univariate<number>[]): IntegerPolynomial[] {
  const [n, count] = [f.length - 1, local.length];
  const normBits = bitLength(f.reduce((sum, c) => sum + abs(c), 0n) * BigInt(n));
  // This also bounds the rounding error in a further column.
  const weight = BigInt((count >> 1) + 2);
  let rows: (readonly bigint[])[] = local.map((_, i) => local.map((_, j) => (i === j ? weight : 0n)));
  // With enough bits, the short vectors are those of the true factors (van Hoeij).
  for (let columnBits = 30 + count; ; columnBits *= 2) {
    const { residues, lifted } = henselLift(f, field, local, normBits + n + columnBits + 2);
    const ring = UnivariateRing.over(residues);
    const image = f.map((c) => residues.fromBigInt(c));
    const derivatives = lifted.map((g) => ring.mul(ring.quotient(image, g), ring.derivative(g)));
    const unit = 1n << BigInt(columnBits);
    for (let step = 0; step < n; step++) {
      const classes = classesBy(count, (i) => rows.map((row) => row[i]).join());
      const factors =
        classes.length <= rows.length &&
        factorsOfClasses(
          f,
          residues,
          classes.map((members) => members.map((i) => lifted[i])),
        );
      if (factors) return factors;
      const power = step % 2 === 0 ? n - 1 - (step >> 1) : step >> 1;
      const leading = derivatives.map((g) => (2n * unit * (g[power] ?? 0n) + residues.size) / (2n * residues.size));
      if (leading.every((entry) => entry % unit === 0n)) continue;
      const extended = rows.map((row) => [
        ...row,
        mod(
          leading.reduce((sum, entry, i) => sum + entry * (row[i] / weight), 0n),
          unit,
        ),
      ]);
      const modulusRow = [...rows[0].map(() => 0n), unit];
      rows = shortSublattice([modulusRow, ...extended], BigInt(modulusRow.length) * weight ** 2n);
    }
  }
}

function factorDirectly(f: IntegerPolynomial): IntegerPolynomial[] {
  const chosen = choosePrime(f);
  if (!chosen) return [f];
  const local = factorOverFiniteField(chosen.field, chosen.image).map(({ factor }) => factor);
  return recombine(f, chosen.field, local);
}

/** The irreducible factors of a primitive squarefree polynomial of positive degree and positive leading coefficient. */
export function factorOverIntegers(f: IntegerPolynomial): IntegerPolynomial[] {
  const stride = f.reduce((common, c, k) => (c === 0n ? common : smallGcd(common, k)), 0);
  if (stride <= 1) return factorDirectly(f);
  // The factors of g give a first splitting of g(x^step), which leaves far less to recombine.
  let step = 2;
  while (stride % step !== 0) step++;
  return factorOverIntegers(f.filter((_, k) => k % step === 0)).flatMap((g) =>
    factorDirectly(Array.from({ length: (g.length - 1) * step + 1 }, (_, k) => (k % step === 0 ? g[k / step] : 0n))),
  );
}
