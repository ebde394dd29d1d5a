import { checkpoint } from "../runtime/interruption";
import type { Random } from "../runtime/random";
import { abs, gcd, modPow } from "./integer-math";
import { PrimeField } from "./prime-field";

const SMALL_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/** Miller-Rabin with the bases 2, 7 and 61 makes no mistake below 2^32 (Jaeschke). */
function isWordPrime(n: number): boolean {
  for (const p of SMALL_PRIMES) if (n % p === 0) return n === p;
  if (n < 43 * 43) return n > 1;
  const residues = new PrimeField(n);
  const twos = 31 - Math.clz32((n - 1) & (1 - n));
  return [2, 7, 61].every((base) => {
    let power = 1;
    for (let bit = 30; bit >= twos; bit--) {
      power = residues.mul(power, power);
      if (((n - 1) >> bit) & 1) power = residues.mul(power, base);
    }
    if (power === 1) return true;
    for (let i = 0; i < twos; i++, power = residues.mul(power, power)) if (power === n - 1) return true;
    return false;
  });
}

function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  checkpoint();
  const odd = (n - 1n) / ((n - 1n) & (1n - n));
  let power = modPow(base, odd, n);
  if (power === 1n) return true;
  for (let exponent = odd; exponent < n - 1n; exponent *= 2n, power = (power * power) % n) {
    checkpoint();
    if (power === n - 1n) return true;
  }
  return false;
}

/**
 * Proven below 3.3 * 10^24, where the first 13 primes suffice as bases (Sorenson and Webster). Above, 24 random bases
 * let a composite through with chance below 2^-48.
 */
export function isPrimeNumber(n: bigint, generator: Random): boolean {
  if (n < 2n ** 31n) return n > 1n && isWordPrime(Number(n));
  if (SMALL_PRIMES.some((p) => n % BigInt(p) === 0n)) return false;
  if (!SMALL_PRIMES.every((base) => isStrongProbablePrime(n, BigInt(base)))) return false;
  if (n < 33n * 10n ** 23n) return true;
  return Array.from({ length: 24 }).every(() => isStrongProbablePrime(n, 2n + generator.bigBelow(n - 3n)));
}

/** ZZ/p for p uniform among the primes of the given length; 31 bits leave 5 * 10^7 to choose from. */
export function randomPrimeField(generator: Random, bits = 31): PrimeField {
  for (;;) {
    const candidate = (2 ** (bits - 1) + generator.below(2 ** (bits - 1))) | 1;
    if (isWordPrime(candidate)) return new PrimeField(candidate);
  }
}

/** A proper divisor of the composite `n`, by Brent's form of Pollard's rho method. */
function rhoDivisor(n: bigint): bigint {
  for (let shift = 1n; ; shift++) {
    // The first try gathers differences in batches; if a batch swallows every factor, later tries go step by step.
    const batch = shift === 1n ? 128 : 1;
    let [hare, tortoise, product, divisor] = [2n, 2n, 1n, 1n];
    for (let step = 1, lap = 1; divisor === 1n; step++) {
      hare = (hare * hare + shift) % n;
      product = (product * (hare - tortoise)) % n;
      if (step === lap) [tortoise, lap] = [hare, 2 * lap];
      if (step % batch !== 0) continue;
      checkpoint();
      divisor = gcd(product, n);
    }
    if (divisor !== n) return divisor;
  }
}

/** The primes of a nonzero integer, ascending, with their multiplicities. */
export function factorInteger(n: bigint, generator: Random): [prime: bigint, multiplicity: number][] {
  const found = new Map<bigint, number>();
  const count = (p: bigint): void => void found.set(p, (found.get(p) ?? 0) + 1);
  let rest = abs(n);
  for (let p = 2n; p < 1000n && p * p <= rest; p += p === 2n ? 1n : 2n) {
    for (; rest % p === 0n; rest /= p) {
      checkpoint();
      count(p);
    }
  }
  const pending = rest > 1n ? [rest] : [];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (isPrimeNumber(part, generator)) count(part);
    else {
      const divisor = rhoDivisor(part);
      pending.push(divisor, part / divisor);
    }
  }
  return [...found].sort(([p], [q]) => (p < q ? -1 : 1));
}
