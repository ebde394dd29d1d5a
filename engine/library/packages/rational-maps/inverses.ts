// Birationality, inverses and embeddings.
import {
  inverseOnImage,
  isBirational,
  isBirationalOntoImage,
  isEmbedding,
  jacobianDual,
  ontoImage,
  expectIntegral,
  sourceInversionFactor,
} from "../../../packages/rational-maps";
import { bool, builtin, choice, type Declaration, option } from "../../declare";
import { matrixKind } from "../../matrices/values";
import { polyKind } from "../../rings/api";
import { anyMapKind, rationalMappingKind } from "./kinds";
import { AssumeDominant, checkOption, inverseOptions, QuickRank, searchOptions } from "./options";

const literature = [
  "A. V. Doria, S. H. Hassanzadeh and A. Simis, A characteristic-free criterion of birationality, Adv. Math. 230 (2012)",
  "C. J. Bott, S. H. Hassanzadeh, K. Schwede and D. Smolkin, RationalMaps, a package for Macaulay2",
];

const PLANE = "R = QQ[x, y, z];\nf = map(R, R, {x^2, x*y, x*z + y^2});";
const CUSP = "R = QQ[s, t];\ncusp = map(R, QQ[a, b, c], {s^3, s*t^2, t^3});";

export const inverses: Declaration[] = [
  builtin("inverseOfMap", {
    summary: "The inverse of a rational map that is birational onto its image.",
    details:
      "With no `Strategy` named, elimination, interpolation and the Jacobian dual take turns, and the first to finish wins. The result is certified, and its forms have no common factor. Any other map is an error.",
    example: `${PLANE}\ninverseOfMap(f, Verbosity => 0)`,
    literature,
    options: { ...searchOptions(null), CheckBirational: checkOption(true) },
  }).on(
    [anyMapKind],
    rationalMappingKind,
    "A map from the closure of the image. The source must be a variety.",
    (map, o) => inverseOnImage(map, inverseOptions("inverseOfMap", o)),
  ),
  builtin("isBirationalMap", {
    summary: "Whether a rational map between varieties is birational. Both answers are proved.",
    example: `${PLANE}\nisBirationalMap(f, Verbosity => 0)`,
    literature,
    options: searchOptions(null),
  }).on([anyMapKind], bool, "Whether it is dominant and birational onto its image.", (map, o) =>
    isBirational(map, inverseOptions("isBirationalMap", o)),
  ),
  builtin("isBirationalOntoImage", {
    summary: "Whether a rational map is birational onto the closure of its image. Both answers are proved.",
    example: `${CUSP}\nisBirationalOntoImage(cusp, Verbosity => 0)`,
    literature,
    options: searchOptions(null),
  }).on([anyMapKind], bool, "The source must be a variety.", (map, o) =>
    isBirationalOntoImage(map, inverseOptions("isBirationalOntoImage", o)),
  ),
  builtin("isEmbedding", {
    summary: "Whether a rational map is a closed embedding.",
    example: `${CUSP}\nisEmbedding(cusp, Verbosity => 0)`,
    options: searchOptions(0),
  }).on([anyMapKind], bool, "Whether it is regular and has a regular inverse on its image.", (map, o) =>
    isEmbedding(map, inverseOptions("isEmbedding", o)),
  ),
  builtin("sourceInversionFactor", {
    summary: "The common factor of the forms that result when a birational map is followed by its inverse.",
    example: `${PLANE}\nsourceInversionFactor(f, Verbosity => 0)`,
    options: { ...searchOptions(0), CheckBirational: checkOption(false) },
  }).on([anyMapKind], polyKind, "An element of the ring of the source, fixed up to a constant.", (map, o) =>
    sourceInversionFactor(map, inverseOptions("sourceInversionFactor", o)),
  ),
  builtin("jacobianDualMatrix", {
    summary:
      "The weak Jacobian dual: the coefficients of the Rees equations that are linear in the source's variables.",
    details:
      "It has a row for each variable of the source, except those that linear equations eliminate. The map is birational onto its image exactly when the rank is one less than the number of rows.",
    example: `${PLANE}\njacobianDualMatrix f`,
    literature,
    options: {
      AssumeDominant,
      QuickRank,
      Strategy: option(
        choice("ReesStrategy", "SaturationStrategy"),
        "ReesStrategy",
        "How to compute the Rees algebra.",
      ),
    },
  }).on([anyMapKind], matrixKind, "A matrix over the coordinate ring of the image.", (map, o) => {
    expectIntegral(map.source, "source");
    map.expectWellDefined();
    return jacobianDual(map, o.AssumeDominant ? map.target : ontoImage(map, o.QuickRank).target, o.Strategy);
  }),
];
