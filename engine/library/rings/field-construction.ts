import { isPrimeIdeal } from "../../algebra/decomposition";
import { FractionField } from "../../algebra/fields/fraction-field";
import { hasFiniteDimension, QuotientField } from "../../algebra/fields/quotient-field";
import { Ideal } from "../../algebra/ideal";
import { overRationals } from "../../algebra/monic-basis";
import { deferProof, proveRing } from "../../algebra/pending-proofs";
import { galoisField, galoisFieldWithModulus } from "../../fields/finite-fields";
import type { GaloisField } from "../../fields/galois-field";
import { bitLength } from "../../fields/integer-math";
import { PrimeField } from "../../fields/prime-field";
import { isPrimeNumber } from "../../fields/primes";
import { Ring } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { LimitError, NotImplementedError, UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { inlineOf, textOf, type Value } from "../declare";
import { polynomialRing } from "./construction";
import { Monoid } from "./monoid";
import { ringName } from "./promotion";
import { galoisExtension, integerRing, isField, presentationOver, rationalRing, remember } from "./structure";
import type { Fraction } from "../../algebra/fields/lowest-terms";
import type { Poly } from "../../polynomials/poly";

const DEGREE_LIMIT = 1000;

/** The prime p, below 2^31 unless n = 1, and the exponent n with q = p^n. */
export function asPrimePower(q: bigint): [bigint, number] {
  const bits = bitLength(q);
  if (bits > 31 * DEGREE_LIMIT) throw new LimitError(`a finite field may have degree at most ${DEGREE_LIMIT}`);
  const dropped = Math.max(0, bits - 53);
  const logarithm = Math.log2(Number(q >> BigInt(dropped))) + dropped;
  for (let n = q > 1n ? bits : 0; n > 0 && logarithm / n < 32; n--) {
    checkpoint();
    const p = BigInt(Math.round(2 ** (logarithm / n)));
    if (p > 1n && q % p === 0n && p ** BigInt(n) === q && isPrimeNumber(p, random())) return [p, n];
  }
  throw new UserError(`expected a power of a prime below 2^31, but got ${inlineOf(q, 40)}`);
}

function withVariable(field: GaloisField, variable: Value): Ring {
  const line = polynomialRing(Ring.constants(field.prime), new Monoid([variable]));
  return remember(Ring.constants(field), galoisExtension("galois", field, presentationOver(line, field)));
}

/** A new field with p^n elements. */
export function finiteField(p: bigint, n: number, variable: Value): Ring {
  return withVariable(galoisField(p, n, textOf(variable)), variable);
}

/** The field with the modulus of (ZZ/p)[a]/(modulus), if `ring` has that form. */
function asGaloisField(ring: Ring, name = ring.names[0]): GaloisField | undefined {
  if (!(ring.domain instanceof PrimeField) || ring.variableCount !== 1 || ring.relations.length !== 1) return undefined;
  const [{ coefficients, exponents }] = ring.relations;
  if (exponents[0] > DEGREE_LIMIT) throw new LimitError(`a finite field may have degree at most ${DEGREE_LIMIT}`);
  const modulus = new Array<number>(exponents[0] + 1).fill(0);
  coefficients.forEach((c, term) => (modulus[exponents[term]] = c as number));
  return galoisFieldWithModulus(ring.domain, modulus, name);
}

/** `GF ring`. With a `variable` it gets a presentation of its own. */
export function finiteFieldFrom(ring: Ring, variable?: Value): Ring {
  const field = asGaloisField(ring, variable === undefined ? undefined : textOf(variable));
  if (!field) throw new UserError("expected a ring of the form ZZ/p[a]/(f); `toField` takes other quotients");
  if (variable !== undefined) return withVariable(field, variable);
  return remember(Ring.constants(field), galoisExtension("galois", field, ring));
}

function expectDomain(ring: Ring, expected: string): void {
  proveRing(ring);
  if (ring.relations.length === 0) return;
  if (isPrimeIdeal(Ideal.defining(ring.domain.isField ? ring : overRationals(ring)))) return;
  throw new UserError(`expected ${expected}, but the ideal of ${ringName(ring)} is not prime`);
}

/** `toField ring` */
export function fieldFrom(ring: Ring): Ring {
  if (isField(ring)) return ring;
  const galois = asGaloisField(ring);
  if (galois) return remember(Ring.constants(galois), galoisExtension("toField", galois, ring));
  if (!ring.domain.isField || !hasFiniteDimension(ring)) {
    throw new UserError(`expected a quotient by a maximal ideal, but ${ringName(ring)} is not a field`);
  }
  const check = (): void => {
    try {
      expectDomain(ring, "a field");
    } catch (error) {
      // Over some fields primality is not decided. A zero divisor is then refused when it is inverted.
      if (!(error instanceof NotImplementedError)) throw error;
    }
  };
  check();
  return Ring.constants(deferProof(new QuotientField(ring), check));
}

const fractionFields = new WeakMap<Ring, Ring>();

/** `frac ring`, the same field at each call. */
export function fractionFieldOf(ring: Ring): Ring {
  if (isField(ring)) return ring;
  if (ring === integerRing) return rationalRing;
  let field = fractionFields.get(ring);
  if (!field) {
    const check = (): void => expectDomain(ring, "a domain");
    check();
    fractionFields.set(ring, (field = Ring.constants(deferProof(new FractionField(ring), check))));
  }
  return field;
}

/** An element that is no fraction is its own numerator. */
export function partsOf(f: Poly): Fraction {
  const { domain } = f.ring;
  if (domain instanceof FractionField && isField(f.ring)) return domain.parts(f.leadCoefficient as Fraction);
  return { numerator: f, denominator: f.ring.one };
}
