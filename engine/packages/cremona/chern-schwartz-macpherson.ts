// The Chern-Schwartz-MacPherson class, pushed forward to projective space. It holds the same information as the Euler
// characteristics of the general linear sections, and so in characteristic p the l-adic ones define it.
import { minimalPrimes, radical } from "../../algebra/decomposition";
import { Ideal } from "../../algebra/ideal";
import { degree as degreeOf, dimension } from "../../algebra/ideals";
import { range } from "../../algebra/ideals/arithmetic";
import { intersect } from "../../algebra/ideals/colon";
import type { Ring } from "../../polynomials/ring";
import { isCertifying } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { withinBudget } from "../../runtime/interruption";
import type { BlowUpStrategy } from "./blow-up";
import { chernFultonClass, expectProjectiveScheme, fewGenerators, smoothnessOf } from "./characteristic-classes";
import { type ChowClass, timesPower } from "./chow-classes";
import { baseOfCone } from "./cones";
import { classByHypersurfaces, MOST_GENERATORS, type WhenSmall } from "./polar-degrees";
import { eulerCharacteristicOfCurve, eulerExcess } from "./singular-points";

const trimmed = (ideal: Ideal): Ideal => new Ideal(ideal.ring, fewGenerators(ideal));

/** The class whose coefficients of smallest dimension are these. */
const endingIn = (ring: Ring, last: readonly bigint[]): ChowClass =>
  range(ring.variableCount - last.length)
    .map(() => 0n)
    .concat(last);

const plus = (a: ChowClass, b: ChowClass, factor = 1n): ChowClass => a.map((c, k) => c + factor * b[k]);

/** Each hypersurface in the inclusion and exclusion takes roughly this many checkpoints, or more. */
const WORK_PER_UNION = 10_000;

class ClassFinder {
  constructor(
    private readonly strategy: BlowUpStrategy | undefined,
    /** It gives up where inclusion and exclusion would need more. */
    private readonly mostGenerators = Infinity,
  ) {}

  /** The ideal lies in a polynomial ring. Undefined if no method is known to hold in this characteristic. */
  classOf(given: Ideal): ChowClass | undefined {
    const { strategy } = this;
    if (dimension(given) <= 1) return endingIn(given.ring, [dimension(given) < 1 ? 0n : degreeOf(radical(given))]);
    const ideal = trimmed(given);
    const count = ideal.generators.length;
    if (count > MOST_GENERATORS) return this.ofSupport(ideal);
    if (count !== 1 && this.isProvedSmooth(ideal)) return chernFultonClass(ideal, strategy);
    const byShape = (): ChowClass | undefined => new ClassFinder(strategy, count - 2).ofSupport(ideal);
    const quick = count > 2 ? withinBudget(WORK_PER_UNION * 2 ** count, byShape) : undefined;
    return quick ?? this.byHypersurfaces(ideal, "give up") ?? this.ofSupport(ideal);
  }

  /** The effort follows the cost of the alternative. */
  private isProvedSmooth(ideal: Ideal): boolean {
    return smoothnessOf(ideal, WORK_PER_UNION * 2 ** Math.min(MOST_GENERATORS, ideal.generators.length + 1)) === true;
  }

  private byHypersurfaces(ideal: Ideal, whenSmall: WhenSmall): ChowClass | undefined {
    return ideal.generators.length > this.mostGenerators
      ? undefined
      : classByHypersurfaces(ideal, this.strategy, whenSmall);
  }

  private ofSupport(ideal: Ideal): ChowClass | undefined {
    const primes = minimalPrimes(ideal);
    const byParts = primes.length === 1 ? this.ofVariety(trimmed(primes[0])) : this.ofUnion(primes);
    return byParts ?? this.byHypersurfaces(ideal, "compare with a lift");
  }

  /** The class is additive. Each part has fewer components or a smaller dimension, so the recursion ends. */
  private ofUnion([first, ...others]: readonly Ideal[]): ChowClass | undefined {
    const own = this.ofVariety(trimmed(first));
    if (!own || others.length === 0) return own;
    const rest = this.ofUnion(others);
    const common = first.add(intersect(others));
    const shared = rest && (dimension(common) <= 1 ? this.classOf(common) : this.ofSupport(trimmed(common)));
    return shared && plus(plus(own, rest), shared, -1n);
  }

  private ofVariety(prime: Ideal): ChowClass | undefined {
    const { ring } = prime;
    if (dimension(prime) <= 1) return this.classOf(prime);
    if (this.isProvedSmooth(prime)) return chernFultonClass(prime, this.strategy);
    return (
      this.ofCone(prime) ??
      (ring.domain.size === undefined ? undefined : this.bySingularPoints(prime)) ??
      this.byHypersurfaces(prime, "compare with a lift")
    );
  }

  private bySingularPoints(prime: Ideal): ChowClass | undefined {
    const { ring } = prime;
    if (dimension(prime) === 2) return endingIn(ring, [degreeOf(prime), eulerCharacteristicOfCurve(prime)]);
    const excess = eulerExcess(prime);
    return excess === undefined ? undefined : plus(chernFultonClass(prime, this.strategy), endingIn(ring, [excess]));
  }

  /** A cone is its vertex and a line bundle over its base. */
  private ofCone(prime: Ideal): ChowClass | undefined {
    const below = baseOfCone(prime);
    const base = below && this.classOf(below);
    return base && plus(timesPower([...base, 0n], 1, 1), endingIn(prime.ring, [1n]));
  }
}

export interface FoundClass {
  readonly coefficients: ChowClass;
  /** No method is known to hold, and this is what the formula from characteristic 0 gives. */
  readonly mayBeWild: boolean;
}

/** The class of the support. Its last coefficient is the Euler characteristic. */
export function chernSchwartzMacPherson(ideal: Ideal, strategy?: BlowUpStrategy): FoundClass {
  expectProjectiveScheme(ideal);
  const found = new ClassFinder(strategy).classOf(ideal.lift());
  if (found) return { coefficients: found, mayBeWild: false };
  const assumed = !isCertifying() && classByHypersurfaces(trimmed(ideal.lift()), strategy, "assume tameness");
  if (assumed) return { coefficients: assumed, mayBeWild: true };
  throw new UserError(
    `cannot certify the Chern-Schwartz-MacPherson class in characteristic ${ideal.ring.domain.characteristic}: the singularities may be wildly ramified, and then Aluffi's formula fails\nuse QQ or a larger prime`,
  );
}
