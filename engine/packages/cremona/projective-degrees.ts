import { Ideal } from "../../algebra/ideal";
import { dimension as dimensionOf } from "../../algebra/ideals";
import { range } from "../../algebra/ideals/arithmetic";
import { Matrix } from "../../algebra/matrix";
import { syzygies } from "../../algebra/modules/syzygies";
import { monomialCount } from "../../polynomials/monomials";
import { isCertifying } from "../../runtime/context";
import type { RationalMap } from "../rational-maps";
import { type BlowUpStrategy, degreesOfBlowUp } from "./blow-up";
import { degreesFromSegre, segreOfCompleteIntersection } from "./chow-classes";
import { invariantsOf } from "./invariants";
import { LinearSystem } from "./linear-system";
import { finish, race, type Route, step, type Steps } from "./race";
import { repeated } from "./repetition";
import { provedCount, sampledCount } from "./section-counts";
import { workingField } from "../working-field";

/** The degrees from the `first` on, which the routes fill in together. */
export class Degrees {
  readonly values: (bigint | undefined)[];

  constructor(
    readonly system: LinearSystem,
    private readonly first = 0,
  ) {
    this.values = range(system.dimension + 1).map(() => undefined);
  }

  /** The places that are still open when their turn comes. */
  *missing(): Generator<number> {
    for (let k = this.first; k < this.values.length; k++) {
      if (this.values[k - 1] === 0n) this.values[k] = 0n;
      if (this.values[k] === undefined) yield k;
    }
  }

  answer(): bigint[] | undefined {
    return this.missing().next().done ? (this.values.slice(this.first) as bigint[]) : undefined;
  }

  complete(values: readonly bigint[]): bigint[] {
    return values.slice(this.first);
  }
}

/** Bézout's theorem holds below the codimension of the base locus, which reduction can only make smaller. */
function* byCodimension(degrees: Degrees): Route<bigint[]> {
  const { system } = degrees;
  const { ring, forms } = yield* step(() => system.overWorkingField());
  const base = new Ideal(ring, forms);
  const codimension = system.dimension + 1 - Math.max(0, yield* step(() => dimensionOf(base)));
  if (codimension === forms.length) {
    const segre = segreOfCompleteIntersection(system.degrees, system.dimension, system.varietyDegree);
    return degrees.complete(degreesFromSegre(segre, system.degree, system.varietyDegree));
  }
  for (let k = 0; k < codimension; k++) degrees.values[k] = system.bezoutNumber(k);
  return degrees.answer();
}

/** The syzygies are exact, so a section that passes over the working field passes over the given one too. */
export function* byProvedSections(degrees: Degrees): Route<bigint[]> {
  const { ring, forms, polynomials } = degrees.system;
  const columns = yield* step(() => syzygies(Matrix.fromRows(ring, [forms]), { allowRedundant: true }).columns());
  const reduction = yield* step(() => workingField(ring.domain, polynomials.concat(columns.flat())));
  const system = degrees.system.over(reduction);
  if (!(yield* step(() => system.isProvedCohenMacaulay()))) return undefined;
  const reduced = columns.map((column) => column.map((f) => f.mapCoefficients(system.ring, reduction.convert)));
  for (const k of degrees.missing()) {
    const count = (yield* provedCount(system, reduced, k)) ?? (yield* provedCount(system, reduced, k));
    if (count === undefined) return undefined;
    degrees.values[k] = count;
  }
  return degrees.answer();
}

function* byBlowUp(degrees: Degrees, strategy: BlowUpStrategy): Steps<bigint[]> {
  return degrees.complete(yield* degreesOfBlowUp(degrees.system, strategy));
}

/**
 * A count is right unless the section of the graph meets a divisor that holds the base locus, the member that is set
 * to 1, and the singular points unless X is Cohen-Macaulay. The Chow form of that divisor bounds the bad choices.
 */
export function badDegreeOfCount(system: LinearSystem, previous: bigint, isCohenMacaulay: boolean): number {
  const divisor = system.degree + (isCohenMacaulay ? 0 : Number(system.varietyDegree));
  return (system.dimension + 1) * divisor * system.degree * Number(previous);
}

export function* bySampling(degrees: Degrees): Route<bigint[]> {
  const { system } = degrees;
  // Over an infinite field each trial has its own reduction, which may fail to be Cohen-Macaulay.
  const isOneSided =
    !system.ring.isQuotient ||
    (system.ring.domain.size !== undefined && (yield* step(() => system.overWorkingField().isProvedCohenMacaulay())));
  for (const k of degrees.missing()) {
    const previous = degrees.values[k - 1] ?? system.bezoutNumber(Math.max(0, k - 1));
    const count = yield* repeated(system, {
      badDegree: badDegreeOfCount(system, previous, isOneSided),
      ceiling: !isOneSided ? undefined : k === 0 ? previous : previous * BigInt(system.degree),
      trial: (reduced) => sampledCount(reduced, k),
    });
    degrees.values[k] ??= count;
  }
  return degrees.answer();
}

/** Sections destroy sparsity, and the blow-up keeps it. */
function isSparse({ ring, forms, degrees }: LinearSystem): boolean {
  return forms.every((f, i) => f.termCount <= Math.max(2, monomialCount(ring.variableCount - 1, degrees[i]) / 10));
}

/** The projective degrees from the `first` on. A strategy forces the way through the blow-up. */
export function degreesOfSystem(system: LinearSystem, strategy?: BlowUpStrategy, first = 0): bigint[] {
  const degrees = new Degrees(system, first);
  const places = range(system.dimension + 1);
  if (system.forms.length === 0 || places.length === 0) return degrees.complete(places.map(() => 0n));
  if (system.degrees.includes(0)) return degrees.complete(places.map((k) => system.bezoutNumber(k)));
  if (strategy) return finish(byBlowUp(degrees, strategy));
  const sections = [byProvedSections(degrees), ...(isCertifying() ? [] : [bySampling(degrees)])];
  const blowUp = byBlowUp(degrees, "Eliminate");
  return race([byCodimension(degrees), blowUp, ...sections], isSparse(system) ? blowUp : undefined) as bigint[];
}

/** The last `count` projective degrees. The first of them all is the degree of the source. */
export function projectiveDegrees(map: RationalMap, strategy?: BlowUpStrategy, count = Infinity): readonly bigint[] {
  const system = LinearSystem.of(map.source, map.forms);
  const first = Math.max(0, system.dimension + 1 - count);
  const { degrees } = invariantsOf(map);
  if (strategy)
    return first > 0 ? degreesOfSystem(system, strategy, first) : degrees.set(degreesOfSystem(system, strategy));
  const known = degrees.peek();
  if (known) return known.slice(first);
  // The graph of the inverse is the same variety, so the side with the simpler source serves both.
  const inverse = map.known.inverse.peek();
  if (inverse && (invariantsOf(inverse).degrees.peek() || inverse.source.variableCount < map.source.variableCount)) {
    return degrees.set(projectiveDegrees(inverse).toReversed()).slice(first);
  }
  return first > 0 ? degreesOfSystem(system, undefined, first) : degrees.set(degreesOfSystem(system));
}
