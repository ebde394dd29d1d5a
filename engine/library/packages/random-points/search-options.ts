// The options of every function that looks for points.
import type { Ideal } from "../../../algebra/ideal";
import { embeddingInto } from "../../../fields/extension";
import { GaloisField } from "../../../fields/galois-field";
import type { Point, SearchOptions } from "../../../packages/random-points";
import type { Poly } from "../../../polynomials/poly";
import { Ring } from "../../../polynomials/ring";
import { report } from "../../../runtime/context";
import { bool, call, choice, convert, func, int, natural, option, type Options, orNull, positive } from "../../declare";
import { fieldsOfPoints } from "../../rings/api";
import { replacementKind, Verbose } from "./shared";

export const searchSpecs = {
  DecompositionStrategy: option(
    orNull(choice("Decompose", "MultiplicationTable")),
    null,
    "How a section is split into points: by further Gröbner bases, or by linear algebra, which is faster and the default.",
  ),
  DimensionFunction: option(orNull(func), null, "Is asked for the dimension of each section before it is solved.", {
    shown: "dim",
  }),
  ExtendField: option(bool, false, "Whether a point may lie over a finite extension of the field."),
  Homogeneous: option(bool, true, "Whether to leave out the origin."),
  NumThreadsToUse: option(positive, 1, "Threads for brute force. The points found do not depend on it."),
  PointCheckAttempts: option(
    natural,
    0,
    "How many random points brute force tries in all, or under `LinearIntersection` and `GenericProjection` how many sections are solved for each point. With 0, it is chosen from the ideal.",
  ),
  Replacement: option(
    replacementKind,
    "Binomial",
    "How many variables each equation of a linear space has. Unless it is given, full spaces follow when binomial ones fail.",
  ),
  Strategy: option(
    choice("Default", "BruteForce", "LinearIntersection", "GenericProjection"),
    "Default",
    "`BruteForce` tries random points. `LinearIntersection` solves linear sections. `GenericProjection` finds a point on a projection to a hypersurface, and lifts it. `Default` uses brute force where it is cheap, and sections of each component otherwise.",
  ),
  Verbose,
};

type Given = Omit<Options<typeof searchSpecs>, "named"> & { readonly named: ReadonlySet<string> };

export function searchOptions(name: string, o: Given): SearchOptions {
  const { DimensionFunction: dimension, DecompositionStrategy: decomposition } = o;
  return {
    strategy: o.Strategy,
    attempts: o.PointCheckAttempts || undefined,
    threads: o.NumThreadsToUse,
    extend: o.ExtendField,
    avoidsOrigin: o.Homogeneous,
    replacement: o.named.has("Replacement") ? o.Replacement : undefined,
    method: decomposition === null ? undefined : decomposition === "Decompose" ? "decomposition" : "tables",
    dimensionOf: dimension ? (section: Ideal) => convert(int, call(dimension, section)) : undefined,
    log: o.Verbose ? (line) => report(`${name}: ${line}`) : undefined,
  };
}

/** A script substitutes GF(q) into a larger field in one fixed way, so it gets the conjugate that suits that way. */
export function coordinatesOf(point: Point, ring: Ring): Poly[] {
  const [base, { field }] = [ring.domain, point];
  let { coordinates } = point;
  if (base instanceof GaloisField && field instanceof GaloisField) {
    const wanted = embeddingInto(base, field).embed(base.generator);
    // Two embeddings of a finite field differ by a power of Frobenius.
    for (let image = point.convert(base.generator); !field.equals(image, wanted);) {
      [image, ...coordinates] = [image, ...coordinates].map((c) => field.pow(c, field.characteristic));
    }
  }
  const constants = Ring.constants(field);
  if (field instanceof GaloisField && field !== base) fieldsOfPoints.add(constants);
  return coordinates.map((c) => constants.constant(c));
}
