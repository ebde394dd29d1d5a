import { rank } from "../../algebra/matrices/rank";
import { Matrix } from "../../algebra/matrix";
import type { Module } from "../../algebra/modules/module";
import { subtractDegrees } from "../../polynomials/grading";
import type { Poly } from "../../polynomials/poly";
import { expectSameRing } from "../../polynomials/ring";
import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { numeric } from "../language/numbers";
import { bool, type Declaration, extend, integer, option, type Options, restricted } from "../declare";
import { moduleKind } from "../modules/types";
import { randomElement } from "../rings/random-elements";
import { areFree } from "./maps";
import { matrixKind } from "./values";

/** Even over ZZ/2 more than a quarter of all square matrices are invertible, so this many draws do not all fail. */
const DRAWS = 200;

const options = {
  Height: option(
    restricted(integer, "a positive integer", (n) => n > 0n),
    10n,
    "The bound on integers, numerators and denominators.",
  ),
  Density: option(numeric, 1, "The chance that an entry is drawn; the others are zero."),
  UpperTriangular: option(bool, false, "Whether to draw only the entries above the diagonal."),
  MaximalRank: option(bool, false, "Whether to draw again until the rank is as large as the shape allows."),
};

function randomMatrix(target: Module, source: Module, chosen: Options<typeof options>): Matrix {
  const { ring } = target;
  expectSameRing(ring, source.ring);
  const entry = (i: number, j: number): Poly => {
    if ((chosen.UpperTriangular && j <= i) || (chosen.Density < 1 && random().real() >= chosen.Density))
      return ring.zero;
    return randomElement(ring, subtractDegrees(source.degrees[j], target.degrees[i]), chosen.Height);
  };
  for (let draw = 0; draw < DRAWS; draw++) {
    const matrix = Matrix.generate(ring, target.degrees, source.degrees, entry);
    if (!chosen.MaximalRank || rank(matrix) === Math.min(matrix.rowCount, matrix.columnCount)) return matrix;
  }
  throw new UserError(`none of ${DRAWS} random matrices with these degrees and options has maximal rank`);
}

export const randomMatrices: Declaration[] = [
  extend("random", { options, example: "R = ZZ/101[x,y]\nrandom(R^{1,2}, R^2)" }).on(
    [moduleKind, moduleKind],
    matrixKind,
    "A random homogeneous map of degree 0 between free modules. The target comes first.",
    randomMatrix,
    areFree,
  ),
];
