import { abs, gcd } from "../../fields/integer-math";
import { PrimeField } from "../../fields/prime-field";
import { Rational } from "../../fields/rational";
import { reconstructRational, Remaindering, SLACK_BITS } from "../../fields/rational-reconstruction";
import { withDenominator } from "../../fields/rationals";
import { reportProgress } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";
import { inParallel, type ThreadJob } from "../../runtime/threads";

/** Nonempty lists of rational numbers, modulo one prime, laid end to end. */
export interface Image {
  readonly p: number;
  readonly residues: Int32Array;
}

/** The last `checks` images take no part in the reconstruction, and test it. */
interface Lifting {
  readonly images: readonly Image[];
  readonly checks: number;
  readonly lists: readonly (readonly [start: number, end: number])[];
}

type Fractions = Pick<Rational, "numerator" | "denominator">[];

/**
 * A wrong list agrees modulo p only if p divides a nonzero integer that was fixed before p was drawn. One of B bits
 * has fewer than B / 30 prime factors among the 5 * 10^7 candidates, so k checks all miss with chance
 * (B / 2^30.5)^k. That is below 2^-48 for any B up to 16 times the size of the modulus, or up to 2^18.
 */
function checksNeeded(primeCount: number): number {
  return Math.max(4, Math.ceil(48 / Math.max(4, 30.5 - Math.log2(16 * 31 * primeCount))));
}

/** The entries of a list mostly share their denominator, so few of them need a reconstruction of their own. */
function reconstruct(
  images: readonly Image[],
  remaindering: Remaindering,
  start: number,
  end: number,
): Rational[] | undefined {
  const bound = remaindering.modulus >> BigInt(SLACK_BITS);
  const plain = remaindering.factors(1n);
  let [numerators, denominator, factors] = [[] as bigint[], 1n, plain];
  for (let k = end - 1; k >= start; k--) {
    checkpoint();
    const residueAt = (prime: number): number => images[prime].residues[k];
    let numerator = remaindering.combine(residueAt, factors);
    if (abs(numerator) >= bound) {
      const fraction = reconstructRational(remaindering.combine(residueAt, plain), remaindering.modulus);
      if (!fraction) return undefined;
      const growth = fraction.denominator / gcd(fraction.denominator, denominator);
      numerators = numerators.map((earlier) => earlier * growth);
      denominator *= growth;
      factors = remaindering.factors(denominator);
      numerator = fraction.numerator * (denominator / fraction.denominator);
    }
    numerators.push(numerator);
  }
  numerators.reverse();
  const agrees = ({ p, residues }: Image): boolean => {
    checkpoint();
    const field = new PrimeField(p);
    const scale = field.fromBigInt(denominator);
    return (
      scale !== 0 &&
      numerators.every((numerator, k) => field.fromBigInt(numerator) === field.mul(scale, residues[start + k]))
    );
  };
  return images.slice(remaindering.fields.length).every(agrees) ? withDenominator(numerators, denominator) : undefined;
}

export const reconstructionJob: ThreadJob<Lifting, Fractions | undefined> = {
  name: "reconstruction",
  prepare({ images, checks, lists }) {
    const remaindering = new Remaindering(images.slice(0, -checks).map(({ p }) => new PrimeField(p)));
    return (list) => reconstruct(images, remaindering, ...lists[list]);
  },
};

/** Whether the images suffice for the last entries of some of the lists, which are mostly the largest. */
function looksSufficient({ images, checks, lists }: Lifting): boolean {
  const step = Math.ceil(lists.length / 8);
  const samples = lists
    .filter((_, k) => k === 0 || (lists.length - 1 - k) % step === 0)
    .map(([, end]) => [end - 1, end] as const);
  const probe = reconstructionJob.prepare({ images, checks, lists: samples });
  return samples.every((_, k) => probe(samples.length - 1 - k));
}

/**
 * Finds lists of the given lengths from their images modulo random 31-bit primes. Each call of `source` goes on
 * with new ones; if they come to an end, the result is undefined.
 */
export function liftToRationals(lengths: readonly number[], source: () => Iterable<Image>): Rational[][] | undefined {
  let offset = 0;
  const spans = lengths.map((length) => [offset, (offset += length)] as const);
  const lifted: (Rational[] | undefined)[] = lengths.map(() => undefined);
  const byPrime = new Map<number, Image>();
  const progress = (): string =>
    `lifting to QQ: ${byPrime.size} primes, ${lifted.filter(Boolean).length} of ${lifted.length} polynomials`;
  for (let open = [...lengths.keys()], due = 6; open.length > 0; open = open.filter((list) => !lifted[list])) {
    let lifting: Lifting | undefined;
    for (const image of source()) {
      byPrime.set(image.p, image);
      reportProgress(progress);
      if (byPrime.size < due) continue;
      due += 1 + (due >> 3);
      const attempt = {
        images: [...byPrime.values()],
        checks: checksNeeded(byPrime.size),
        lists: open.map((list) => spans[list]),
      };
      if (!looksSufficient(attempt)) continue;
      lifting = attempt;
      break;
    }
    if (!lifting) return undefined;
    const shared = lifting;
    let next = 0;
    for (const fractions of inParallel(reconstructionJob, { count: open.length, shared: () => shared })) {
      lifted[open[next++]] = fractions?.map(({ numerator, denominator }) => new Rational(numerator, denominator));
      reportProgress(progress);
    }
  }
  return lifted as Rational[][];
}

export function imageOf(p: number, lists: readonly (readonly number[])[]): Image {
  const residues = new Int32Array(lists.reduce((total, list) => total + list.length, 0));
  let offset = 0;
  for (const list of lists) {
    residues.set(list, offset);
    offset += list.length;
  }
  return { p, residues };
}
