// Inverses, and what is read off them.
import { allowsHyperplanes } from "../../../packages/cremona/hyperplane-images";
import { declareInverses, inverseBySections, inverseFromGraph, inverseMap } from "../../../packages/cremona/inverses";
import { exceptionalLocus, isIsomorphism } from "../../../packages/cremona/subschemes";
import { areInverse, inverse, isRegular, iterate } from "../../../packages/rational-maps";
import { report } from "../../../runtime/context";
import { NotImplementedError, UserError } from "../../../runtime/errors";
import {
  bool,
  builtin,
  certifyOption,
  type Declaration,
  extend,
  int,
  natural,
  nothing,
  operator,
  option,
  type Options,
  orNull,
  positive,
} from "../../declare";
import { trimmed } from "../../ideals/generators";
import { idealKind } from "../../ideals/values";
import { promoteIdeal } from "../../rings/api";
import {
  anyMapKind,
  asRationalMap,
  type GivenMap,
  givenMapKind,
  rationalMapKind,
  typedLike,
} from "../rational-maps/kinds";
import { announced, graphOptions, involution, literature, multiprojectiveKind, namedStrategy } from "./shared";

const sectionOptions = {
  Certify: certifyOption,
  CodimBsInv: option(
    orNull(natural),
    null,
    "The number of hyperplanes whose images are examined; by default one. Macaulay2 takes it from the codimension of the base locus of the inverse.",
  ),
  Verbose: option(bool, true, "Whether to report each hyperplane, and that a result is certified."),
};

function approximate(given: GivenMap, degree: number | undefined, o: Options<typeof sectionOptions>): GivenMap {
  const map = asRationalMap(given);
  const onStep = (done: number, count: number): void => report(`-- approximateInverseMap: step ${done} of ${count}`);
  const hyperplanes = Math.min(o.CodimBsInv ?? 1, map.target.variableCount);
  if (o.CodimBsInv !== null && !allowsHyperplanes(map)) {
    report("-- approximateInverseMap: CodimBsInv does not apply, since this map is inverted without hyperplanes");
  }
  const found = inverseBySections(map, { degree, hyperplanes, onStep: o.Verbose ? onStep : undefined });
  return announced(typedLike(given, found), o);
}

function noInverse(): never {
  throw new NotImplementedError("the inverse of a map with a multiprojective source");
}

const unchecked = "Nothing is checked: after a false declaration, later answers are false too.";

export const inverses: Declaration[] = [
  builtin("inverseMap", {
    summary: "The inverse of a birational map, with the type of the argument. Any other map gives an error.",
    details:
      "A map from projective space with enough linear syzygies is inverted as by Russo and Simis, in turns with the methods of `inverseOfMap`.",
    example: `${involution}inverseMap f`,
    literature: [
      ...literature,
      "F. Russo and A. Simis, On birational maps and Jacobian matrices, Compositio Math. 126 (2001)",
    ],
    options: graphOptions,
  })
    .on([givenMapKind], givenMapKind, "By the quickest method.", (given, o) =>
      announced(typedLike(given, inverseMap(asRationalMap(given), namedStrategy(o))), o),
    )
    .on([givenMapKind, nothing], givenMapKind, "By the general methods alone.", (given, _, o) => {
      const [map, strategy] = [asRationalMap(given), namedStrategy(o)];
      return announced(typedLike(given, strategy ? inverseFromGraph(map, strategy) : inverse(map)), o);
    }),
  extend("inverse", { options: { Certify: certifyOption } })
    .on([rationalMapKind], rationalMapKind, "The inverse of a birational map.", (map) => inverseMap(map))
    .on([multiprojectiveKind], nothing, "An error, since no map has a product of spaces as its target.", noInverse),
  operator("^").on([rationalMapKind, int], rationalMapKind, "An iterate of the map, or of its inverse.", (map, n) =>
    iterate(n < 0 ? inverseMap(map) : map, Math.abs(n)),
  ),
  builtin("approximateInverseMap", {
    summary: "The inverse of a birational map, from the images of random hyperplanes.",
    details:
      "The result is always a checked inverse. Hyperplanes are used for a map from projective space over a finite field with at least 100 elements; other maps go to `inverseMap`.",
    example: `${involution}approximateInverseMap(f, Verbose => false)`,
    literature,
    options: sectionOptions,
  })
    .on([givenMapKind], givenMapKind, "Finds the degree of its forms.", (map, o) => approximate(map, undefined, o))
    .on([givenMapKind, positive], givenMapKind, "Given the degree of its forms.", approximate),
  builtin("isInverseMap", {
    summary: "Whether two rational maps are inverse to each other.",
    example: `${involution}isInverseMap(f, f)`,
  }).on([anyMapKind, anyMapKind], bool, "The answer is exact.", (first, second) => areInverse(first, second)),
  builtin("forceInverseMap", {
    summary: "Declares two rational maps to be inverse to each other.",
    details: unchecked,
    example: `${involution}forceInverseMap(f, f)\nisBirational f`,
  }).on([anyMapKind, anyMapKind], nothing, "Each goes from the target of the other to its source.", (first, second) => {
    if (first.source !== second.target || first.target !== second.source) {
      throw new UserError("expected each map to go from the target of the other to its source");
    }
    declareInverses(first, second, true);
  }),
  builtin("forceImage", {
    summary: "Declares the ideal of the image of a rational map.",
    details: unchecked,
    example: `${involution}forceImage(f, ideal 0_P2)\nisDominant f`,
  }).on([anyMapKind, idealKind], nothing, "For a homogeneous ideal of the target.", (map, I) => {
    if (!I.isHomogeneous()) throw new UserError("expected a homogeneous ideal");
    map.known.image.set(promoteIdeal(I, map.target), true);
  }),
  builtin("exceptionalLocus", {
    summary: "The closure of the points that a birational map sends into the base locus of its inverse.",
    example: `${involution}exceptionalLocus f`,
    options: { Certify: certifyOption },
  }).on([anyMapKind], idealKind, "An ideal of the source.", (map) => trimmed(exceptionalLocus(map))),
  builtin("isMorphism", {
    summary: "Whether a rational map is defined at every point, by one representative or another.",
    example: `${involution}isMorphism f`,
  })
    .on([anyMapKind], bool, "The answer is exact.", (map) => isRegular(map))
    .on([multiprojectiveKind], bool, "For a projection of a graph, or a Segre embedding.", (map) => map.isMorphism()),
  extend("isIsomorphism").on(
    [rationalMapKind],
    bool,
    "Whether it is a morphism with an inverse morphism.",
    isIsomorphism,
  ),
];
