import { checkpoint } from "../runtime/interruption";
import { Rational } from "./rational";
import { withDenominator } from "./rationals";

const SMALL_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];
const LARGEST = 2n ** 512n;

/** A prime of the denominator, and the power of it that the probe holds. */
interface Part {
  readonly prime: number;
  power: number;
}

/** A divisor of the denominator below 2^52 with all of its primes, in powers of about one size, if there is one. */
function probeFor(denominator: bigint): { parts: Part[]; probe: number } | undefined {
  let [rest, probe] = [denominator, 1];
  const parts = SMALL_PRIMES.filter((prime) => denominator % BigInt(prime) === 0n).map((prime) => ({
    prime,
    power: 1,
  }));
  for (let open = [...parts]; open.length > 0; open.sort((a, b) => a.power - b.power)) {
    const { prime } = open[0];
    if (probe * prime > 2 ** 52 || rest % BigInt(prime) !== 0n) open = open.slice(1);
    else [rest, probe, open[0].power] = [rest / BigInt(prime), probe * prime, open[0].power * prime];
  }
  for (const { prime } of parts) while (rest % BigInt(prime) === 0n) rest /= BigInt(prime);
  return rest === 1n ? { parts, probe } : undefined;
}

/** Successive calls often have one denominator, as the minors on one set of rows do. */
let last = { denominator: 1n, found: undefined as ReturnType<typeof probeFor> };

/**
 * As `withDenominator`. Products of polynomials mostly have denominators with small primes only, and then one short
 * remainder shows what cancels in each fraction, in the place of a gcd.
 */
export function fractionsOver(numerators: readonly bigint[], denominator: bigint): Rational[] {
  if (denominator === 1n) return numerators.map((numerator) => new Rational(numerator, 1n));
  if (denominator !== last.denominator && numerators.length >= 24 && denominator < LARGEST) {
    last = { denominator, found: probeFor(denominator) };
  }
  const found = denominator === last.denominator && last.found;
  if (!found) return withDenominator(numerators, denominator);
  const { parts } = found;
  const probe = BigInt(found.probe);
  const reductions = new Map<number, { common: bigint; reduced: bigint; isComplete: boolean }>();
  return numerators.map((numerator, k) => {
    if ((k & 0x3ff) === 0x3ff) checkpoint();
    const remainder = Number(numerator % probe);
    let common = 1;
    for (const { prime, power } of parts) {
      for (let next = prime; next <= power && Number.isInteger(remainder / next); next *= prime) common *= prime;
    }
    if (common === 1) return new Rational(numerator, denominator);
    let reduction = reductions.get(common);
    if (!reduction) {
      const reduced = denominator / BigInt(common);
      const isComplete = parts.every(({ prime, power }) => common % power !== 0 || reduced % BigInt(prime) !== 0n);
      reductions.set(common, (reduction = { common: BigInt(common), reduced, isComplete }));
    }
    const quotient = numerator / reduction.common;
    return reduction.isComplete ? new Rational(quotient, reduction.reduced) : Rational.of(quotient, reduction.reduced);
  });
}
