// Smaller presentations of rings and ideals.
import { Ideal } from "../../algebra/ideal";
import { solveForVariables } from "../../algebra/ideals/substitutions";
import { RingMap } from "../../algebra/ring-map";
import { entry, setEntry } from "../../language/indexing";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { transfer } from "../../polynomials/substitution";
import {
  type Declaration,
  declareSymbol,
  extend,
  natural,
  option,
  splicedListOf,
  symbolNamed,
  type Value,
} from "../declare";
import { coverOf, definingIdeal, quotientRing, ringKind, structureOf } from "../rings/api";
import { subring } from "../rings/builtins/ring-structure";
import { flattenedRing } from "../rings/derived-rings";
import { trimmed } from "./generators";
import { idealKind } from "./values";

interface Shrunk {
  readonly ideal: Ideal;
  readonly images: readonly Poly[];
  readonly kept: readonly number[];
}

function shrunk(given: Ideal, excluded: readonly number[]): Shrunk {
  const cover = coverOf(flattenedRing(given.ring, Ring.constants(given.ring.domain)));
  const whole = new Ideal(
    cover,
    given.lift().generators.map((f) => transfer(f, cover)),
  );
  const candidates = [...cover.names.keys()].filter((v) => !excluded.includes(v));
  const { images, kept, relations } = solveForVariables(trimmed(whole), candidates);
  const small = cover.variableCount === 0 ? cover : subring(kept, cover)[0];
  const places = cover.names.map((_, v) => kept.indexOf(v));
  const move = (f: Poly): Poly => transfer(f, small, places);
  return { ideal: trimmed(new Ideal(small, relations.map(move))), images: images.map(move), kept };
}

function recordMaps(owner: Value, old: Ring, small: Ring, { images, kept }: Shrunk): void {
  const forth = new RingMap(
    small,
    old,
    images.map((f) => small.normalize(f)),
  );
  setEntry(owner, symbolNamed("minimalPresentationMap"), forth);
  setEntry(
    owner,
    symbolNamed("minimalPresentationMapInv"),
    new RingMap(
      old,
      small,
      kept.map((v) => old.variables[v]),
    ),
  );
}

export const presentations: Declaration[] = [
  declareSymbol(
    "minimalPresentationMap",
    "After `prune`, the map to the smaller ring: a key of the ring, or of the ideal's `cache`.",
  ),
  declareSymbol("minimalPresentationMapInv", "After `prune`, the map back from the smaller ring."),
  extend("minimalPresentation", {
    example: "R = QQ[x,y,z]\nprune ideal(x - y^2, z^3 - x)",
    options: { Exclude: option(splicedListOf(natural), [], "The positions of variables to keep.") },
  })
    .on([idealKind], idealKind, "In a ring without the variables for which a generator can be solved.", (I, o) => {
      const result = shrunk(I, o.Exclude);
      recordMaps(entry(I, symbolNamed("cache")), I.ring, result.ideal.ring, result);
      return result.ideal;
    })
    .on(
      [ringKind],
      ringKind,
      "An isomorphic ring without the variables for which a relation can be solved.",
      (R, o) => {
        const result = shrunk(Ideal.zero(R), o.Exclude);
        const small = quotientRing(result.ideal);
        recordMaps(R, R, small, result);
        return small;
      },
    ),
  extend("trim").on([ringKind], ringKind, "The quotient by the trimmed ideal.", (R) =>
    structureOf(R).kind === "quotient" ? quotientRing(trimmed(definingIdeal(R))) : R,
  ),
];
