import type { Ideal } from "../../algebra/ideal";
import { RingMap } from "../../algebra/ring-map";
import { sumOfProducts } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import { expectSameRing, type Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import { Fact } from "./facts";
import type { Verdict } from "./inversion/method";
import { expectProjective, isForm } from "./varieties";

/** What has been found out about a map, or forced on it. */
class Knowledge {
  /** The ideal of the closure of the image, in the target ring. */
  readonly image = new Fact<Ideal>();
  /** The same map with the image as its target. */
  readonly ontoImage = new Fact<RationalMap>();
  /** Whether the map is birational onto its image. */
  readonly verdict = new Fact<Verdict>();
  readonly inverse = new Fact<RationalMap>();
  /** Generators of the module of all lists of forms that give the map, by ascending degree. */
  readonly representatives = new Fact<readonly (readonly Poly[])[]>();
  readonly isWellDefined = new Fact<boolean>();
}

const ofRingMaps = new WeakMap<RingMap, RationalMap>();

/** Whether all 2 by 2 minors of the two rows vanish. */
export function areProportional(first: readonly Poly[], second: readonly Poly[]): boolean {
  const { ring } = first[0];
  const vanishes = (i: number, j: number): boolean =>
    i === j ||
    sumOfProducts(ring, [
      [first[i], second[j]],
      [first[j].neg(), second[i]],
    ]).isZero();
  if (first.every((f, i) => f.equals(second[i]))) return true;
  if (ring.relations.length > 0) return first.every((_, i) => first.every((_, j) => j <= i || vanishes(i, j)));
  const pivot = shortestNonzero(first);
  return pivot < 0 || first.every((_, j) => vanishes(pivot, j));
}

/** The place of a nonzero element with the fewest terms, or -1. */
export function shortestNonzero(forms: readonly Poly[]): number {
  let best = -1;
  forms.forEach((f, i) => {
    if (!f.isZero() && (best < 0 || f.termCount < forms[best].termCount)) best = i;
  });
  return best;
}

/**
 * A rational map from Proj(source) to Proj(target), given by one form of `source` for each variable of `target`.
 * The ring map goes the other way.
 */
export class RationalMap {
  readonly known = new Knowledge();
  /** The common degree of the forms, with each variable counted as 1. */
  readonly formDegree: number;
  private asRingMap: RingMap | undefined;

  constructor(
    readonly source: Ring,
    readonly target: Ring,
    readonly forms: readonly Poly[],
  ) {
    expectProjective(source, "source");
    expectProjective(target, "target");
    if (source.domain !== target.domain) throw new UserError("expected a source and a target over the same field");
    if (forms.length !== target.variableCount) {
      throw new UserError(
        `expected ${target.variableCount} forms, one for each coordinate of the target, but got ${forms.length}`,
      );
    }
    for (const f of forms) expectSameRing(f.ring, source);
    const mixed = forms.findIndex((f) => !isForm(f));
    if (mixed >= 0) throw new UserError(`expected homogeneous forms, but form ${mixed} of the map is not homogeneous`);
    const degrees = [...new Set(forms.filter((f) => !f.isZero()).map((f) => f.leadTerm().totalDegree()))];
    if (degrees.length === 0) throw new UserError("all of the forms are zero, so they define no rational map");
    if (degrees.length > 1) {
      throw new UserError(`expected forms of the same degree, but got degrees ${degrees[0]} and ${degrees[1]}`);
    }
    this.formDegree = degrees[0];
  }

  /** The same object for the same ring map, so what is found out about it is kept. */
  static of(map: RingMap): RationalMap {
    const known = ofRingMaps.get(map);
    if (known) return known;
    if (map.onCoefficients) {
      throw new UserError("expected a map between rings over the same field, which leaves that field fixed");
    }
    const made = new RationalMap(map.target, map.source, map.images);
    made.asRingMap = map;
    ofRingMaps.set(map, made);
    return made;
  }

  static identity(ring: Ring): RationalMap {
    return new RationalMap(ring, ring, ring.variables);
  }

  /** From the target's coordinate ring to the source's. `RationalMap.of` takes it back to this object. */
  get ringMap(): RingMap {
    if (!this.asRingMap) {
      this.asRingMap = new RingMap(this.source, this.target, this.forms);
      ofRingMaps.set(this.asRingMap, this);
    }
    return this.asRingMap;
  }

  /** Whether the forms satisfy the equations of the target. The constructor leaves this out, for its cost. */
  isWellDefined(): boolean {
    const check = (): boolean => this.ringMap.applyAll(this.target.equations).every((f) => f.isZero());
    return this.known.isWellDefined.remember(check, true);
  }

  expectWellDefined(): void {
    if (!this.isWellDefined()) {
      throw new UserError("the forms do not satisfy the equations of the target, so the map does not land in it");
    }
  }

  /** The same forms, as a map to another subscheme of the same space. */
  withTarget(target: Ring): RationalMap {
    return target === this.target ? this : new RationalMap(this.source, target, this.forms);
  }

  /** Whether the two agree wherever both lists of forms are nonzero. The rings must be the same. */
  equals(other: RationalMap): boolean {
    if (this.source !== other.source) throw new UserError("expected rational maps with the same source");
    if (this.target !== other.target) throw new UserError("expected rational maps with the same target");
    return this === other || areProportional(this.forms, other.forms);
  }

  isIdentity(): boolean {
    return this.source === this.target && areProportional(this.source.variables, this.forms);
  }
}
