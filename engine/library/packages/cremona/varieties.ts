// Points, parametrisations, graphs and Segre embeddings.
import { Ideal } from "../../../algebra/ideal";
import { expectProjectiveScheme } from "../../../packages/cremona/characteristic-classes";
import {
  graphIdealOf,
  type MultiprojectiveMap,
  productOfSpaces,
  projections,
  segreEmbedding,
  segreForms,
} from "../../../packages/cremona/multiprojective";
import { distinctPoints, parametrization } from "../../../packages/cremona/rational-points";
import type { BlowUpStrategy } from "../../../packages/cremona/blow-up";
import { Fact, RationalMap } from "../../../packages/rational-maps";
import type { Ring } from "../../../polynomials/ring";
import { transfer } from "../../../polynomials/substitution";
import { UserError } from "../../../runtime/errors";
import { bool, builtin, type Declaration, either, tuple } from "../../declare";
import { asShown, quotientKind } from "../../ideals/generators";
import { idealKind } from "../../ideals/values";
import { ringKind, ringMapKind } from "../../rings/api";
import { rationalMapKind, rationalMappingKind } from "../rational-maps/kinds";
import {
  coordinateRing,
  involution,
  literature,
  multiprojectiveKind,
  plane,
  projectiveSpace,
  spaceBeside,
  strategyOption,
} from "./shared";

function randomPoint(ideal: Ideal, checks = false): Ideal {
  expectProjectiveScheme(ideal);
  const point = distinctPoints(ideal.quotientRing()).next().value;
  if (checks && !point.contains(ideal.lift().generators)) throw new Error("the point does not lie on the variety");
  return Ideal.generatedBy(ideal.ring, point.generators.map(asShown));
}

function parametrize(ideal: Ideal): RationalMap {
  expectProjectiveScheme(ideal);
  const { ring } = ideal;
  if (ideal.isZero() && !ring.isQuotient) return RationalMap.identity(ring);
  const forms = parametrization(ideal.quotientRing(), (count, isLinear) =>
    isLinear ? projectiveSpace(ring.domain, "t", count) : spaceBeside(ring, count),
  );
  return new RationalMap(forms[0].ring, ring, forms);
}

type Projections = Fact<readonly [MultiprojectiveMap, MultiprojectiveMap]>;
const graphs = new WeakMap<RationalMap, Map<BlowUpStrategy, Projections>>();

/** The same two maps at each call, so that they can be compared. */
function graph(map: RationalMap, strategy: BlowUpStrategy): readonly [MultiprojectiveMap, MultiprojectiveMap] {
  const known = graphs.get(map) ?? new Map<BlowUpStrategy, Projections>();
  graphs.set(map, known);
  const pair = known.get(strategy) ?? new Fact();
  known.set(strategy, pair);
  return pair.remember(() => projections(map, coordinateRing(graphIdealOf(map, strategy))));
}

function segre(ring: Ring): RationalMap | MultiprojectiveMap {
  const forms = segreForms(ring);
  if (ring.degreeLength > 1) return segreEmbedding(ring, projectiveSpace(ring.domain, "t", forms.length), forms);
  const target = forms.length === ring.variableCount ? ring.ambient : spaceBeside(ring, forms.length);
  return new RationalMap(ring, target, forms);
}

function productOf(first: Ideal, second: Ideal): Ring {
  [first, second].forEach(expectProjectiveScheme);
  if (first.ring.domain !== second.ring.domain) throw new UserError("expected ideals over the same field");
  const ring = productOfSpaces(first.ring, [
    ["a", first.ring.variableCount],
    ["b", second.ring.variableCount],
  ]);
  const equations = [first, second].flatMap((ideal, side) => {
    const places = ideal.ring.names.map((_, v) => v + side * first.ring.variableCount);
    return ideal.lift().generators.map((f) => transfer(f, ring, places));
  });
  return coordinateRing(new Ideal(ring, equations));
}

const mapKind = either(rationalMapKind, multiprojectiveKind);

export const varieties: Declaration[] = [
  builtin("point", {
    summary: "The ideal of a random point of a projective variety, with coordinates in its field.",
    details: "Over an infinite field only points with small integer coordinates are searched.",
    example: `${plane}point ideal(x^3 + y^3 + z^3)`,
  })
    .on([quotientKind], idealKind, "Of the variety of an ideal or a ring.", (I) => randomPoint(I))
    .on([idealKind, bool], idealKind, "With `true`, the point is checked against the ideal.", randomPoint),
  builtin("parametrize", {
    summary: "A birational map from a projective space onto a linear space, or onto an irreducible quadric in one.",
    details: "A quadric is projected from one of its smooth points, which `point` must be able to find.",
    example: `${plane}parametrize ideal(x^2 - y*z)`,
  }).on([quotientKind], rationalMapKind, "Its target is the given ring, or that of the ideal.", parametrize),
  builtin("graph", {
    summary: "The two projections from the closure of the graph of a rational map.",
    example: `${involution}(p, q) = graph f\np * f == q`,
    literature,
    options: { BlowUpStrategy: strategyOption },
  })
    .on(
      [either(rationalMapKind, rationalMappingKind)],
      tuple(multiprojectiveKind, multiprojectiveKind),
      "To the source and to the target.",
      (map, o) => graph(map, o.BlowUpStrategy),
    )
    .on([ringMapKind], tuple(ringMapKind, ringMapKind), "As ring maps.", (map, o) => {
      const [first, second] = graph(RationalMap.of(map), o.BlowUpStrategy);
      return [first.ringMap, second.ringMap] as const;
    }),
  builtin("segre", {
    summary: "The Segre embedding of a subvariety of a product of projective spaces, into its linear span.",
    example: "R = QQ[a,b,c,d, Degrees => {2:{1,0}, 2:{0,1}}]\nimage segre R",
  })
    .on([ringKind], mapKind, "Of the variety of a multigraded ring.", segre)
    .on([mapKind], mapKind, "Of the source of a map.", (map) => segre(map.source))
    .on([idealKind, idealKind], mapKind, "Of the product of two projective schemes.", (I, J) => segre(productOf(I, J))),
];
