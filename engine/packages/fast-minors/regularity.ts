// The Jacobian criterion. Where a minor of size c is not zero, the tangent space has dimension at most that of a
// component of codimension c, so the scheme is smooth at such a point if the point lies on such a component.
import { minimalPrimes } from "../../algebra/decomposition";
import { Ideal } from "../../algebra/ideal";
import { dimension } from "../../algebra/ideals";
import { jacobian } from "../../algebra/matrices/calculus";
import { primeField } from "../../fields/finite-fields";
import { gcd } from "../../fields/integer-math";
import { ZZ } from "../../fields/integers";
import { QQ } from "../../fields/rationals";
import { clearDenominators } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import { report } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { degeneracyDimension } from "./degeneracy";
import { isEquidimensional } from "./equidimensional";
import { asCone } from "./hidden-grading";
import type { Degeneracy } from "./locus";
import { type MinorSearchOptions, searchMinors } from "./minor-search";
import { placeCount } from "./selection";

export interface RegularityOptions extends Omit<MinorSearchOptions, "maxMinors" | "firstCheck" | "log" | "logChoice"> {
  /** Of the least number of minors that can suffice, and the number that there are. */
  readonly maxMinors?: (needed: number, possible: number) => number;
  readonly minMinors?: (needed: number) => number;
  readonly verifiesFailure?: boolean;
  readonly verbose?: boolean;
}

export interface Regularity {
  /** True and false are proved. */
  readonly answer: boolean | null;
  readonly considered: number;
}

export const defaultMaxMinors = (needed: number, possible: number): number =>
  10 * needed + (8 * Math.log(Math.min(Math.max(1, possible), Number.MAX_VALUE))) / Math.log(1.3);
export const defaultMinMinors = (needed: number): number => 2 * needed + 3;

/** For an ideal of a polynomial ring: the minors whose size is the codimension. */
export function jacobianProblem(ideal: Ideal): Degeneracy {
  const size = ideal.ring.variableCount - dimension(ideal);
  return { ideal, matrix: jacobian(ideal.generatorMatrix()), size, isCone: ideal.isGraded() };
}

/** The ideal of the same equations modulo a prime; over QQ each is first made a primitive integer polynomial. */
export function reducedModulo(ideal: Ideal, prime: bigint): Ideal {
  const { domain } = ideal.ring;
  if (domain.characteristic === prime) return ideal;
  if (domain !== QQ && domain !== ZZ) throw new UserError("expected a ring over QQ or ZZ to reduce modulo a prime");
  const field = primeField(prime);
  const ring = ideal.ring.with({ domain: field });
  const reduce = (f: Poly): Poly => {
    const integral = domain === QQ ? clearDenominators(f).numerator : f;
    const content = domain === QQ ? (integral.coefficients as bigint[]).reduce((a, b) => gcd(a, b), 0n) : 1n;
    return integral.mapCoefficients(ring, (c) => field.fromBigInt((c as bigint) / content));
  };
  return new Ideal(ring, ideal.generators.map(reduce));
}

/** Whether a smaller component that meets no larger one has a singular set of at most this codimension. */
function failsOnSmallerComponent(codimension: number, problem: Degeneracy): boolean {
  const primes = minimalPrimes(problem.ideal);
  return primes.some((prime) => {
    const own = dimension(prime);
    const larger = primes.filter((other) => dimension(other) > own);
    const bound = Math.max(-1, own - codimension - 1);
    // Singular points outside the larger components have their height measured in this one.
    const shared = larger.reduce((most, other) => Math.max(most, dimension(prime.add(other))), bound);
    const size = prime.ring.variableCount - own;
    return larger.length > 0 && degeneracyDimension({ ...problem, ideal: prime, size, isCone: false }, shared) > shared;
  });
}

/** Whether the quotient of a polynomial ring by the ideal is regular at every prime of height at most `codimension`. */
export function regularInCodimension(codimension: number, ideal: Ideal, options: RegularityOptions = {}): Regularity {
  const { domain } = ideal.ring;
  if (!domain.isField) throw new UserError("expected a ring over a field; over ZZ, give a prime as Modulus");
  const log = options.verbose ? (line: string): void => report(`regularInCodimension: ${line}`) : undefined;
  const whole = dimension(ideal);
  if (codimension < 0 || whole < 0 || ideal.isZero()) return { answer: true, considered: 0 };
  const problem = jacobianProblem(asCone(ideal));
  const { size, matrix } = problem;
  const bound = Math.max(-1, whole - codimension - 1);
  const [needed, possible] = [whole - bound, placeCount(size, matrix)];
  const maxMinors = (options.maxMinors ?? defaultMaxMinors)(needed, possible);
  const shown = Number.isFinite(maxMinors) ? Number(maxMinors.toPrecision(6)) : "all";
  log?.(
    `ring dimension =${whole}, there are ${possible} possible ${size} by ${size} minors, we will compute up to ${shown} of them.`,
  );
  log?.("About to enter loop");
  const adapts = !options.strategy;
  const outcome = searchMinors(problem, bound, {
    ...options,
    asWritten: problem.ideal === ideal ? matrix : jacobian(ideal.generatorMatrix()),
    maxMinors,
    firstCheck: adapts && !options.minMinors ? 1 : (options.minMinors ?? defaultMinMinors)(needed),
    log,
    logChoice: log && ((method): void => report(`internalChooseMinor: Choosing ${method}`)),
  });
  const { considered, computed } = outcome;
  log?.(
    `Loop completed, submatrices considered = ${considered}, and computed = ${computed}. singular locus dimension appears to be = ${outcome.dimension}`,
  );

  // Over a field that is not perfect, a point may be regular without being smooth.
  const isPerfect = domain.characteristic === 0n || domain.size !== undefined;
  if (!outcome.isProved) {
    const decides = options.verifiesFailure || (possible <= maxMinors && !options.onlyPartialBases);
    if (!decides) return { answer: null, considered };
    log?.("deciding by all the minors");
    if (degeneracyDimension(problem, bound) > bound) return { answer: isPerfect ? false : null, considered };
  }
  if (isEquidimensional(problem.ideal)) return { answer: true, considered };
  log?.("the components differ in dimension, so the Jacobian criterion does not apply");
  const fails = options.verifiesFailure && isPerfect && failsOnSmallerComponent(codimension, problem);
  return { answer: fails ? false : null, considered };
}
