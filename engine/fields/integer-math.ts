import type { BigInteger, BigIntegerStatic } from "big-integer";
import { UserError } from "../runtime/errors";
import { checkpoint } from "../runtime/interruption";

/** The library builds thousands of constants as it loads, so it is loaded at its first use. */
function bigInt(n: bigint): BigInteger {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require("big-integer") as BigIntegerStatic)(n);
}

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The remainder in [0, |m|). */
export function mod(n: bigint, m: bigint): bigint {
  const remainder = n % m;
  return remainder < 0n ? remainder + abs(m) : remainder;
}

export function bitLength(n: bigint): number {
  if (n === 0n) return 0;
  const digits = abs(n).toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

const SAFE = 2n ** 53n;

export function smallGcd(first: number, second: number): number {
  let a = Math.abs(first);
  let b = Math.abs(second);
  while (b !== 0) {
    // The remainder of doubles is a slow library call. Below 2^52 a rounded quotient is exact enough.
    const remainder = a < 2 ** 52 ? Math.abs(a - Math.floor(a / b) * b) : a % b;
    a = b;
    b = remainder;
  }
  return a;
}

/** Lehmer's algorithm: runs of Euclidean steps are found on the leading 50 bits and applied at once. */
export function gcd(first: bigint, second: bigint): bigint {
  let a = abs(first);
  let b = abs(second);
  if (a < b) [a, b] = [b, a];
  let bits = b < SAFE ? 0 : bitLength(a);
  while (b >= SAFE) {
    if (bits > 4096) checkpoint();
    const shift = BigInt(bits - 50);
    const [p, q, r, s] = leadingCofactors(Number(a >> shift), Number(b >> shift));
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
    const top = Number(a >> shift);
    bits = top > 0 ? bits - 49 + Math.floor(Math.log2(top)) : bitLength(a);
  }
  return b === 0n ? a : BigInt(smallGcd(Number(b), Number(a % b)));
}

/** The matrix of the Euclidean steps that the leading digits x and y of two integers determine. */
export function leadingCofactors(x: number, y: number): [number, number, number, number] {
  let p = 1, q = 0, r = 0, s = 1; // prettier-ignore
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    const nextR = p - quotient * r, nextS = q - quotient * s, nextY = x - quotient * y; // prettier-ignore
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  return [p, q, r, s];
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : abs((a / gcd(a, b)) * b);
}

/** The floor of the square root. */
export function isqrt(n: bigint): bigint {
  if (n < 2n) return n;
  let root = 1n << BigInt((bitLength(n) + 1) >> 1);
  for (let next = (root + n / root) >> 1n; next < root; next = (root + n / root) >> 1n) {
    checkpoint();
    root = next;
  }
  return root;
}

/** Below this, the library finishes a modular power well within the time between checkpoints. */
const QUICK_POWER = 1n << 1024n;

export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (exponent > 0n && (exponent > QUICK_POWER || modulus > QUICK_POWER)) {
    const residue = mod(base, modulus);
    let power = 1n;
    for (const bit of exponent.toString(2)) {
      checkpoint();
      power = (power * power) % modulus;
      if (bit === "1") power = (power * residue) % modulus;
    }
    return power;
  }
  return BigInt(bigInt(mod(base, modulus)).modPow(bigInt(exponent), bigInt(modulus)).toString());
}

export function modInverse(n: bigint, modulus: bigint): bigint {
  const residue = mod(n, modulus);
  if (residue === 0n) throw new UserError("division by zero");
  return BigInt(bigInt(residue).modInv(bigInt(modulus)).toString());
}
