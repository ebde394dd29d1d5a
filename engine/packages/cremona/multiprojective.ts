// Maps from a subvariety of a product of projective spaces: the projections of a graph, and Segre embeddings.
import { Ideal } from "../../algebra/ideal";
import { kernel } from "../../algebra/ideals";
import { range } from "../../algebra/ideals/arithmetic";
import { binomial } from "../../algebra/ideals/series";
import { RingMap } from "../../algebra/ring-map";
import { linearBasis } from "../../groebner";
import { monomialsOfDegree } from "../../polynomials/graded-pieces";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import { NotImplementedError, UserError } from "../../runtime/errors";
import { areProportional, compose, Fact, RationalMap, representatives } from "../rational-maps";
import { blowUpIdeal, type BlowUpStrategy } from "./blow-up";
import { inLexOrder, termsOf } from "./forms";
import { projectiveDegrees } from "./projective-degrees";

export class MultiprojectiveMap {
  readonly ringMap: RingMap;
  private readonly ordinary = new Fact<RationalMap>();

  constructor(
    readonly source: Ring,
    readonly target: Ring,
    readonly forms: readonly Poly[],
    private readonly makeModel: () => RationalMap,
    /** With respect to the Segre embedding of the source. */
    readonly projectiveDegrees: (strategy?: BlowUpStrategy) => readonly bigint[],
    /** Whether it is birational by construction. */
    readonly isBlowDown = false,
  ) {
    this.ringMap = new RingMap(source, target, forms);
  }

  /** The same map from a birational model of the source in one projective space. It has the same image and degree. */
  get model(): RationalMap {
    return this.ordinary.remember(this.makeModel);
  }

  followedBy(next: RationalMap): MultiprojectiveMap {
    if (next.source !== this.target) {
      throw new UserError("cannot compose: the target of the map that acts first is not the source of the other");
    }
    const isDefined = (forms: readonly Poly[]): boolean => forms.some((f) => !f.isZero());
    const direct = this.ringMap.applyAll(next.forms);
    const others = (): Poly[][] => representatives(next).map((forms) => this.ringMap.applyAll(forms));
    const forms = isDefined(direct) ? direct : others().find(isDefined);
    if (!forms) throw new UserError("cannot compose: the image of one map lies in the base locus of the next");
    const lacking = (): never => {
      throw new NotImplementedError("projective degrees of a composite map with a multiprojective source");
    };
    return new MultiprojectiveMap(this.source, next.target, forms, () => compose(this.model, next), lacking);
  }

  /** The forms of one multidegree have no common zero. */
  expectBasePointFree(question: string): void {
    const degree = this.forms.find((f) => !f.isZero())?.degree() ?? [];
    const spansAll = linearBasis(this.source, this.forms).length === monomialsOfDegree(this.source, degree).termCount;
    if (!spansAll) throw new NotImplementedError(`${question} of a composite map with a multiprojective source`);
  }

  isMorphism(): boolean {
    this.expectBasePointFree("the regularity");
    return true;
  }

  equals(other: MultiprojectiveMap): boolean {
    if (this.source !== other.source || this.target !== other.target) {
      throw new UserError("expected rational maps with the same source and the same target");
    }
    return areProportional(this.forms, other.forms);
  }
}

/** The coordinate ring of a product, whose factors have variables with the given base names. */
export function productOfSpaces({ domain }: Ring, factors: readonly (readonly [string, number])[]): Ring {
  const names = factors.flatMap(([base, count]) => range(count).map((v) => `${base}_${v}`));
  const degrees = factors.flatMap(([, count], i) => range(count).map(() => factors.map((_, j) => (i === j ? 1 : 0))));
  return new Ring(domain, names, { degrees });
}

/** The ideal of the closure of the graph, in variables x for the source and then y for the target. */
export function graphIdealOf(map: RationalMap, strategy: BlowUpStrategy): Ideal {
  const [n, m] = [map.source.variableCount, map.target.variableCount];
  const ring = productOfSpaces(map.source, [
    ["x", n],
    ["y", m],
  ]);
  const places = range(n + m);
  const { generators } = blowUpIdeal(map.source, map.forms, strategy);
  return new Ideal(
    ring,
    generators.map((f) => transfer(f, ring, places)),
  );
}

/** The two projections from `graph`, the quotient by `graphIdealOf`. Its hyperplane class is the sum of the two. */
export function projections(map: RationalMap, graph: Ring): [MultiprojectiveMap, MultiprojectiveMap] {
  const degreesOf = (toTarget: boolean) => (strategy?: BlowUpStrategy) => {
    const mixed = projectiveDegrees(map, strategy);
    return mixed.map((_, k) => {
      const free = mixed.length - 1 - k;
      return range(free + 1).reduce((total, j) => total + binomial(free, j) * mixed[toTarget ? j + k : j], 0n);
    });
  };
  const { source, target } = map;
  const [x, y] = [graph.variables.slice(0, source.variableCount), graph.variables.slice(source.variableCount)];
  return [
    new MultiprojectiveMap(graph, source, x, () => RationalMap.identity(source), degreesOf(false), true),
    new MultiprojectiveMap(graph, target, y, () => map, degreesOf(true)),
  ];
}

/** The variables of each factor; undefined unless every degree is a unit vector and every factor has a variable. */
export function factorsOf(ring: Ring): number[][] | undefined {
  const isUnit = ring.degrees.every((degree) => degree.filter(Boolean).length === 1 && degree.includes(1));
  const factors = range(ring.degreeLength).map((i) => [...ring.names.keys()].filter((v) => ring.degrees[v][i] === 1));
  return isUnit && factors.length > 0 && factors.every((factor) => factor.length > 0) ? factors : undefined;
}

/** A basis of the forms of degree (1, ..., 1). */
export function segreForms(ring: Ring): Poly[] {
  if (!ring.domain.isField || !factorsOf(ring) || !Ideal.zero(ring).isHomogeneous()) {
    throw new UserError("expected the coordinate ring of a subvariety of a product of projective spaces");
  }
  const monomials = monomialsOfDegree(
    ring,
    ring.zeroDegree.map(() => 1),
  );
  return inLexOrder(termsOf(monomials));
}

export function segreEmbedding(source: Ring, target: Ring, forms: readonly Poly[]): MultiprojectiveMap {
  const model = (): RationalMap => {
    const image = kernel(embedding.ringMap).quotientRing();
    return new RationalMap(image, target, image.variables);
  };
  const embedding: MultiprojectiveMap = new MultiprojectiveMap(source, target, forms, model, (strategy) =>
    projectiveDegrees(embedding.model, strategy),
  );
  return embedding;
}
