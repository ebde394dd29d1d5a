import { abs, bitLength, gcd, leadingCofactors, mod } from "../../fields/integer-math";
import type { PrimeField } from "../../fields/prime-field";
import { Rational } from "../../fields/rational";
import { withDenominator } from "../../fields/rationals";
import { reportProgress } from "../../runtime/context";
import { checkpoint } from "../../runtime/interruption";

/** Lists of rational numbers, modulo one prime. */
export interface Image {
  readonly field: PrimeField;
  readonly lists: readonly (readonly number[])[];
}

interface Candidate {
  readonly numerators: bigint[];
  readonly denominator: bigint;
  /** How many images it was made from or has been checked against, and how many it was made from. */
  seen: number;
  readonly madeFrom: number;
}

/** A reconstruction must leave this many bits of the modulus unused, which weeds out most false ones at once. */
const SLACK_BITS = 24;

/**
 * A wrong list agrees modulo p only if p divides a nonzero integer that was fixed before p was drawn. One of B bits
 * has fewer than B / 30 prime factors among the 5 * 10^7 candidates, so k checks all miss with chance
 * (B / 2^30.5)^k. That is below 2^-48 for any B up to 16 times the size of the modulus, or up to 2^18.
 */
function checksNeeded(primeCount: number): number {
  return Math.max(4, Math.ceil(48 / Math.max(4, 30.5 - Math.log2(16 * 31 * primeCount))));
}

/** The fraction congruent to `residue` whose two parts are both well below the square root of the modulus. */
export function reconstructRational(residue: bigint, modulus: bigint): Rational | undefined {
  const boundBits = (bitLength(modulus) - SLACK_BITS) >> 1;
  const bound = 1n << BigInt(Math.max(0, boundBits));
  let [r, nextR, t, nextT] = [modulus, mod(residue, modulus), 0n, 1n];
  while (nextR >= bound) {
    checkpoint();
    // Lehmer's steps take about 25 bits at a time, so they stop short of the bound.
    const shift = bitLength(r) - 50;
    const [a, b, c, d] = (
      shift > boundBits ? leadingCofactors(Number(r >> BigInt(shift)), Number(nextR >> BigInt(shift))) : [1, 0]
    ).map(BigInt);
    if (b !== 0n) [r, nextR, t, nextT] = [a * r + b * nextR, c * r + d * nextR, a * t + b * nextT, c * t + d * nextT];
    else {
      const quotient = r / nextR;
      [r, nextR, t, nextT] = [nextR, r - quotient * nextR, nextT, t - quotient * nextT];
    }
  }
  return abs(nextT) < bound ? Rational.of(nextR, nextT) : undefined;
}

/** Chinese remaindering for a fixed list of primes, along a product tree. */
class Remaindering {
  readonly modulus: bigint;
  private readonly products: bigint[][];
  private readonly cofactorInverses: number[];

  constructor(private readonly fields: readonly PrimeField[]) {
    this.products = [fields.map((field) => field.size)];
    for (let level = this.products[0]; level.length > 1; this.products.push(level)) {
      level = level.flatMap((product, k, all) => (k % 2 === 0 ? [product * (all[k + 1] ?? 1n)] : []));
    }
    this.modulus = this.products[this.products.length - 1][0];
    this.cofactorInverses = fields.map((field) => {
      checkpoint();
      return field.inverse(field.fromBigInt(this.modulus / field.size));
    });
  }

  /** Factors for `combine` that multiply the result by `scale`. */
  factors(scale: bigint): number[] {
    return this.fields.map((field, k) => field.mul(this.cofactorInverses[k], field.fromBigInt(scale)));
  }

  /** The integer of least size with the given residues. */
  combine(residueAt: (prime: number) => number, factors: readonly number[]): bigint {
    const sums = this.fields.map((field, k) => BigInt(field.mul(residueAt(k), factors[k])));
    for (let level = 0; sums.length > 1; level++) {
      const products = this.products[level];
      for (let k = 0; k < sums.length; k += 2) {
        sums[k >> 1] = k + 1 < sums.length ? sums[k] * products[k + 1] + sums[k + 1] * products[k] : sums[k];
      }
      sums.length = (sums.length + 1) >> 1;
    }
    const value = sums[0] % this.modulus;
    return value > this.modulus >> 1n ? value - this.modulus : value;
  }
}

/** The entries of a list mostly share their denominator, so few of them need a reconstruction of their own. */
function reconstructList(images: readonly Image[], list: number, remaindering: Remaindering): Candidate | undefined {
  const bound = remaindering.modulus >> BigInt(SLACK_BITS);
  const plain = remaindering.factors(1n);
  let [numerators, denominator, factors] = [[] as bigint[], 1n, plain];
  for (let k = images[0].lists[list].length - 1; k >= 0; k--) {
    checkpoint();
    const residueAt = (prime: number): number => images[prime].lists[list][k];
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
  return { numerators: numerators.reverse(), denominator, seen: images.length, madeFrom: images.length };
}

function agrees({ numerators, denominator }: Candidate, field: PrimeField, residues: readonly number[]): boolean {
  checkpoint();
  const scale = field.fromBigInt(denominator);
  return (
    scale !== 0 && numerators.every((numerator, k) => field.fromBigInt(numerator) === field.mul(scale, residues[k]))
  );
}

/**
 * Finds rational lists from their images modulo distinct random 31-bit primes. `moreImages` gives at least one and about
 * as many as it is asked for, or undefined to give up.
 */
export function liftToRationals(moreImages: (count: number) => Image[] | undefined): Rational[][] | undefined {
  const images: Image[] = [];
  const candidates: (Candidate | undefined)[] = [];
  for (let wanted = 2; wanted > 0;) {
    const fresh = moreImages(wanted);
    if (!fresh) return undefined;
    for (const image of fresh) images.push(image);
    const total = images[0].lists.length;
    reportProgress(
      () => `lifting to QQ: ${images.length} primes, ${candidates.filter(Boolean).length} of ${total} polynomials`,
    );
    const checks = checksNeeded(images.length);
    let remaindering: Remaindering | undefined;
    wanted = 0;
    for (let list = 0; list < total; list++) {
      let candidate = candidates[list];
      for (
        ;
        candidate && candidate.seen < Math.min(images.length, candidate.madeFrom + checks);
        candidate && candidate.seen++
      ) {
        if (!agrees(candidate, images[candidate.seen].field, images[candidate.seen].lists[list])) candidate = undefined;
      }
      remaindering ??= candidate ? undefined : new Remaindering(images.map(({ field }) => field));
      candidates[list] = candidate ??= reconstructList(images, list, remaindering as Remaindering);
      if (!candidate) {
        wanted = Math.max(2, images.length >> 2);
        break;
      }
      wanted = Math.max(wanted, candidate.madeFrom + checks - candidate.seen);
    }
  }
  return (candidates as Candidate[]).map(({ numerators, denominator }) => withDenominator(numerators, denominator));
}
