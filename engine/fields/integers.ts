import { LimitError, UserError } from "../runtime/errors";
import { limits } from "../runtime/limits";
import type { Random } from "../runtime/random";
import { divisionByZero, Domain } from "./domain";
import { abs, bitLength } from "./integer-math";

class Integers extends Domain<bigint> {
  readonly zero = 0n;
  readonly one = 1n;
  readonly characteristic = 0n;
  readonly size = undefined;
  override readonly isField = false;

  add(a: bigint, b: bigint): bigint {
    return a + b;
  }

  override sub(a: bigint, b: bigint): bigint {
    return a - b;
  }

  neg(a: bigint): bigint {
    return -a;
  }

  mul(a: bigint, b: bigint): bigint {
    return a * b;
  }

  inverse(a: bigint): bigint {
    return this.div(1n, a);
  }

  override div(a: bigint, b: bigint): bigint {
    if (b === 0n) throw divisionByZero();
    if (a % b !== 0n) throw new UserError("the quotient is not an integer");
    return a / b;
  }

  override divides(divisor: bigint, a: bigint): boolean {
    return divisor === 0n ? a === 0n : a % divisor === 0n;
  }

  override pow(base: bigint, exponent: bigint): bigint {
    if (abs(base) > 1n && BigInt(bitLength(base) - 1) * exponent > limits.integerBits) {
      throw new LimitError(`the power would have more than ${limits.integerBits} bits`);
    }
    return super.pow(base, exponent);
  }

  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }

  fromBigInt(n: bigint): bigint {
    return n;
  }

  random(generator: Random): bigint {
    return BigInt((generator.uint32() >>> 1) - 2 ** 30);
  }

  key(a: bigint): string {
    return a.toString();
  }
}

export const ZZ = new Integers();
