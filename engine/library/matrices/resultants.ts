import { coefficientsOf, sylvesterMatrix } from "../../algebra/matrices/sylvester";
import { determinant } from "../../algebra/matrices/determinant";
import type { Matrix } from "../../algebra/matrix";
import type { Poly } from "../../polynomials/poly";
import { builtin, type Declaration } from "../declare";
import { elementKind, polyKind, variableKind } from "../rings/api";
import { placeIn } from "../rings/variables";
import { matrixKind, overCommonRing } from "./values";

function sylvester(first: Poly, second: Poly, x: Poly): Matrix {
  const [f, g] = overCommonRing(first, second, x);
  const place = placeIn(f.ring, x);
  return sylvesterMatrix(f.ring, coefficientsOf(f, place), coefficientsOf(g, place));
}

const resultant = (f: Poly, g: Poly, x: Poly): Poly =>
  f.isZero() || g.isZero() ? overCommonRing(f, g, x)[0].ring.zero : determinant(sylvester(f, g, x));

const ring = "R = QQ[x,a,b]\n";

export const resultants: Declaration[] = [
  builtin("sylvesterMatrix", {
    summary: "The Sylvester matrix of two polynomials in a variable.",
    example: `${ring}sylvesterMatrix(x^2 - a, b*x - 1, x)`,
  }).on([elementKind, elementKind, variableKind], matrixKind, "The rows of the first come first.", sylvester),
  builtin("resultant", {
    summary: "The resultant of two polynomials in a variable.",
    example: `${ring}resultant(x^2 - a, b*x - 1, x)`,
  }).on([elementKind, elementKind, variableKind], polyKind, "The determinant of the `sylvesterMatrix`.", resultant),
  builtin("discriminant", {
    summary: "The resultant of a polynomial and its derivative.",
    example: `${ring}discriminant(x^3 + a*x + b, x)`,
  }).on([polyKind, variableKind], polyKind, "As in Macaulay2, the leading coefficient is not divided out.", (f, x) =>
    resultant(f, f.derivative(placeIn(f.ring, x)), x),
  ),
];
