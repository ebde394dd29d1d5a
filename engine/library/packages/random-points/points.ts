import { Ideal } from "../../../algebra/ideal";
import { kernel } from "../../../algebra/ideals";
import { RingMap } from "../../../algebra/ring-map";
import { PointSampler, randomPoints } from "../../../packages/random-points";
import { ROOMY_FIELD } from "../../../packages/random-points/search";
import type { Poly } from "../../../polynomials/poly";
import { Ring } from "../../../polynomials/ring";
import { report } from "../../../runtime/context";
import { LimitError, UserError } from "../../../runtime/errors";
import { limits } from "../../../runtime/limits";
import { builtin, type Declaration, listOf, natural, type Options } from "../../declare";
import { idealKind } from "../../ideals/values";
import { polyKind } from "../../rings/api";
import { coordinatesOf, searchOptions, searchSpecs } from "./search-options";
import { expectOverField, PAPER } from "./shared";

function expectFiniteField(ring: Ring): void {
  expectOverField(ring);
  if (ring.domain.size !== undefined) return;
  throw new UserError("expected an ideal over a finite field\n`sub` moves an ideal over QQ to a ring over ZZ/p");
}

function pointsOf(count: number, ideal: Ideal, o: Options<typeof searchSpecs>): Poly[][] {
  expectFiniteField(ideal.ring);
  const most = Math.floor(limits.listLength / (ideal.ring.variableCount + 1));
  if (count > most) throw new LimitError(`at most ${most} points can be listed in this ring`);
  // Spaces over the quadratic extension of a small field give more general points.
  const size = Number(ideal.ring.domain.size);
  const fieldSize = o.ExtendField && o.Strategy !== "BruteForce" && size < ROOMY_FIELD ? size + 1 : 0;
  const found = randomPoints(ideal, count, { ...searchOptions("randomPoints", o), fieldSize });
  if (found.length === 0 && count > 0 && !o.ExtendField) {
    const more = o.Strategy === "BruteForce" ? "raise PointCheckAttempts, or try" : "try";
    report(`-- randomPoints found no point; ${more} ExtendField => true`);
  }
  const points = found.map((point) => coordinatesOf(point, ideal.ring));
  // A search that the user has limited reports only what it found.
  const repeats = points.length > 0 && o.PointCheckAttempts === 0 && o.Strategy !== "BruteForce";
  return repeats ? Array.from({ length: count }, (_, k) => points[k % points.length]) : points;
}

function idealOfRandomPoint(ideal: Ideal): Ideal {
  const { ring } = ideal;
  const { domain, ambient, weights } = ring;
  expectFiniteField(ring);
  const isProjective = ideal.isHomogeneous();
  if (isProjective && (ring.degreeLength !== 1 || !ring.heft))
    throw new UserError("expected a ring with a single positive grading");
  const point = new PointSampler(ideal, { avoidsOrigin: isProjective }).next();
  if (!point)
    throw new UserError("found no rational point\n`randomPoints` with ExtendField => true looks in larger fields");
  const { coordinates } = point;
  if (!isProjective) {
    return Ideal.generatedBy(ring, ambient.variables.map((x, v) => x.sub(ambient.constant(coordinates[v]))).reverse());
  }
  const line = Ring.scratch(domain, 1);
  const images = coordinates.map((c, v) => line.term(c, [weights[v]]));
  return Ideal.generatedBy(ring, kernel(new RingMap(line, ambient, images)).basis());
}

const pointLists = listOf(listOf(polyKind));

export const points: Declaration[] = [
  builtin("randomPoints", {
    summary: "Random points of a variety over a finite field, each as the list of its coordinates.",
    details: `Every point is checked against the equations. The points are distinct until no new one is found, and then they repeat; under \`BruteForce\` or \`PointCheckAttempts\` the list is shorter instead.

The result \`{}\` says that the search found nothing, not that there is nothing. With \`ExtendField => true\` each point has its own field, \`ring first p\`.`,
    example:
      "R = ZZ/101[x,y,z]\nJ = ideal(x^3 + y^2 + 1, z^3 - x^2 - y^2 + 2)\nP = randomPoints(2, J)\nsub(J, matrix{first P})",
    literature: [PAPER],
    options: searchSpecs,
  })
    .on([idealKind], pointLists, "A list of one point.", (ideal, o) => pointsOf(1, ideal, o))
    .on([natural, idealKind], pointLists, "That many points.", pointsOf),

  builtin("randomKRationalPoint", {
    summary: "The ideal of a random rational point of a variety over a finite field.",
    example: "R = ZZ/101[x,y,z,w]\nrandomKRationalPoint minors(2, matrix{{x,y,z},{y,z,w}})",
  }).on(
    [idealKind],
    idealKind,
    "A projective point if the ideal is homogeneous, and otherwise an affine one.",
    idealOfRandomPoint,
  ),
];
