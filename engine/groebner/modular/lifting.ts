import { abs, bitLength } from "../../fields/integer-math";
import { PrimeField } from "../../fields/prime-field";
import { Rational } from "../../fields/rational";
import { denominatorOf, Remaindering, SLACK_BITS } from "../../fields/rational-reconstruction";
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

/** Gives the remaindering by the first few primes that has at least so many bits, or by them all. */
function remainderings(images: readonly Image[]): (bits: number) => Remaindering {
  const fields = images.map(({ p }) => new PrimeField(p));
  const step = Math.ceil(fields.length / 12);
  const made = new Map<number, Remaindering>();
  return (bits) => {
    const count = Math.min(fields.length, step * Math.ceil(bits / 30 / step));
    if (!made.has(count)) made.set(count, new Remaindering(fields.slice(0, count)));
    return made.get(count) as Remaindering;
  };
}

/**
 * The entries of a list mostly share their denominator, so few of them need a reconstruction of their own. The others
 * are integers after scaling, for which about half the primes suffice.
 */
function reconstruct(
  images: readonly Image[],
  remainderingFor: (bits: number) => Remaindering,
  start: number,
  end: number,
): Rational[] | undefined {
  const whole = remainderingFor(Infinity);
  let [numerators, denominator, wholeFactors] = [[] as bigint[], 1n, whole.factors(1n)];
  let [part, factors, bound, bits] = [whole, wholeFactors, 0n, 0];
  for (let k = end - 1; k >= start; k--) {
    checkpoint();
    const residueAt = (prime: number): number => images[prime].residues[k];
    let numerator = bound > 0n ? part.combine(residueAt, factors) : 0n;
    if (abs(numerator) >= bound) {
      numerator = whole.combine(residueAt, wholeFactors);
      const growth =
        abs(numerator) < whole.modulus >> BigInt(SLACK_BITS) ? 1n : denominatorOf(numerator, whole.modulus);
      if (growth === undefined) return undefined;
      if (growth > 1n) {
        numerators = numerators.map((earlier) => earlier * growth);
        denominator *= growth;
        if (denominator > whole.modulus) return undefined;
        wholeFactors = whole.factors(denominator);
        numerator = whole.combine(residueAt, wholeFactors);
      }
      bits = Math.max(bits + bitLength(growth), bitLength(numerator));
      part = k > start ? remainderingFor(bits + 3 * SLACK_BITS) : whole;
      [factors, bound] = [
        part === whole ? wholeFactors : part.factors(denominator),
        part.modulus >> BigInt(SLACK_BITS),
      ];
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
  return images.slice(whole.fields.length).every(agrees) ? withDenominator(numerators, denominator) : undefined;
}

export const reconstructionJob: ThreadJob<Lifting, Fractions | undefined> = {
  name: "reconstruction",
  prepare({ images, checks, lists }) {
    const remainderingFor = remainderings(images.slice(0, -checks));
    return (list) => reconstruct(images, remainderingFor, ...lists[list]);
  },
};

/** Whether the images suffice for the last entries of three of the lists. */
function looksSufficient({ images, checks, lists }: Lifting): boolean {
  const remaindering = remainderings(images.slice(0, -checks))(Infinity);
  const factors = remaindering.factors(1n);
  return [...new Set([0, lists.length >> 1, lists.length - 1])].every((list) => {
    const residue = remaindering.combine((prime) => images[prime].residues[lists[list][1] - 1], factors);
    return denominatorOf(residue, remaindering.modulus) !== undefined;
  });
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
  // Later lists mostly have the longest numbers. They go first, so that the threads end together.
  for (
    let open = [...lengths.keys()].reverse(), due = 6;
    open.length > 0;
    open = open.filter((list) => !lifted[list])
  ) {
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
