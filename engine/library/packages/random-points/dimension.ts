import { dimensionViaBezout } from "../../../packages/random-points/dimension";
import { bool, builtin, type Declaration, int, natural, option, orNull, positive } from "../../declare";
import { idealKind } from "../../ideals/values";
import { PAPER, replacementKind, Verbose } from "./shared";

export const dimension: Declaration[] = [
  builtin("dimViaBezout", {
    summary: "The dimension of a variety, found by cutting it with random linear spaces.",
    details: `The codimension is the dimension of the smallest general space that meets the variety. A projective space that misses it proves a bound, and the answer is exact when that bound is the number of equations. Otherwise the cuts are repeated, in an extension field or modulo random primes, until the chance of error is below 2^-40.

With no options, the cuts take turns with \`dim\`, which is faster on sparse ideals.`,
    example: "S = ZZ/101[y_0..y_7]\nI = ideal(random(2,S), random(2,S), random(3,S));\ndimViaBezout I",
    literature: [PAPER],
    probabilistic: "sometimes",
    options: {
      DimensionIntersectionAttempts: option(
        orNull(positive),
        null,
        "How many cuts must agree. With `null`, as many as the error bound needs.",
      ),
      Homogeneous: option(bool, true, "Whether to use spaces through the origin when the ideal is homogeneous."),
      MinimumFieldSize: option(orNull(natural), null, "A finite field is extended to at least this many elements."),
      Replacement: option(
        replacementKind,
        "Full",
        "The kind of equations of the spaces that are tried as proofs. An answer that rests on chance uses full ones.",
      ),
      Verbose,
    },
  }).on([idealKind], int, "As `dim`: the affine dimension, and -1 for the unit ideal.", (ideal, o) => {
    if (o.named.size === 0) return dimensionViaBezout(ideal);
    return dimensionViaBezout(ideal, {
      attempts: o.DimensionIntersectionAttempts ?? undefined,
      minimumFieldSize: o.MinimumFieldSize ?? undefined,
      homogeneous: o.Homogeneous,
      replacement: o.Replacement,
      verbose: o.Verbose,
    });
  }),
];
