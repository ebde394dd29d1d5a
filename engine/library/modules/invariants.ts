import {
  hilbertPolynomialAt,
  multidegreeOfSeries,
  projectiveHilbertPolynomial,
  sectionalGenera,
  type Series,
  seriesCoefficient,
} from "../../algebra/ideals/series";
import {
  moduleBasis,
  moduleCodimension,
  moduleDegree,
  moduleDimension,
  modulePoincare,
} from "../../algebra/modules/invariants";
import type { Module } from "../../algebra/modules/module";
import type { ModuleMap } from "../../algebra/modules/module-map";
import { isGradedModule } from "../../algebra/modules/resolution";
import { indices } from "../../linear/dense";
import type { Degree } from "../../polynomials/grading";
import { UserError } from "../../runtime/errors";
import {
  anything,
  type Declaration,
  either,
  extend,
  int,
  integer,
  intOrInfinity,
  listOf,
  mapped,
  type Options,
  splicedListOf,
} from "../declare";
import { hilbertPolynomialValue, polynomialOptions } from "../ideals/hilbert-polynomials";
import { hilbertSeriesValue, seriesOptions, seriesValue } from "../ideals/hilbert-values";
import { genusOf } from "../ideals/invariants";
import { checkedDegree, degreeKind } from "../rings/api";
import { alternatingSum, bettiOfComplex } from "./betti";
import { bettiKind } from "./betti-table";
import { complexKind } from "./complex-values";
import { mapKind, moduleOrIdealKind } from "./kinds";
import { moduleKind } from "./types";
import { basisOptions, basisVariables } from "../ideals/graded-pieces";

const boundKind = mapped(either(intOrInfinity, splicedListOf(intOrInfinity)), (bound): Degree => [bound].flat());

function basisBetween(low: Degree, high: Degree, module: Module, o: Options<typeof basisOptions>): ModuleMap {
  const { ring } = module;
  if (low.length !== high.length || low.length > ring.degreeLength) {
    throw new UserError(`expected degrees of one length, at most ${ring.degreeLength}`);
  }
  return moduleBasis(module, { low, high }, basisVariables(ring, o), o.Limit);
}

function hilbertPolynomial(module: Module): bigint[] {
  if (!module.isHomogeneous()) throw new UserError("expected a homogeneous module");
  return projectiveHilbertPolynomial(module.ring, modulePoincare(module));
}

function multidegree(module: Module): Series {
  const [numerator, codimension] = [modulePoincare(module), module.ring.variableCount - moduleDimension(module)];
  return numerator.length === 0 ? [] : multidegreeOfSeries(numerator, codimension);
}

function lengthOf(module: Module): number {
  if (!isGradedModule(module)) throw new UserError("expected a homogeneous module");
  if (moduleDimension(module) > 0) return Infinity;
  return moduleBasis(module, { low: [], high: [] }, indices(module.ring.variableCount)).source.generatorCount;
}

const ofModule = "Of a module.";

export const invariants: Declaration[] = [
  extend("dim").on([moduleKind], int, "The Krull dimension of a module; -1 if it is zero.", moduleDimension),
  extend("codim").on(
    [moduleKind],
    intOrInfinity,
    "The dimension of the ring less that of the module.",
    moduleCodimension,
  ),
  extend("degree").on([moduleKind], integer, "The multiplicity of a module.", moduleDegree),
  extend("length").on([moduleKind], intOrInfinity, "The length of a graded module.", lengthOf),
  extend("multidegree").on([moduleKind], anything, ofModule, (module) =>
    seriesValue(module.ring.degreeLength, multidegree(module)),
  ),
  extend("poincare")
    .on([moduleKind], anything, ofModule, (module) => seriesValue(module.ring.degreeLength, modulePoincare(module)))
    .on([complexKind], anything, "The alternating sum of the degrees in a complex.", (complex) =>
      seriesValue(complex.ring.degreeLength, alternatingSum(bettiOfComplex(complex))),
    )
    .on([bettiKind], anything, "The alternating sum of the degrees in a Betti table.", (numbers) =>
      seriesValue(numbers[0]?.degree.length ?? 1, alternatingSum(numbers)),
    ),
  extend("hilbertFunction").on([degreeKind, moduleKind], integer, ofModule, (degree, module) =>
    seriesCoefficient(module.ring, modulePoincare(module), checkedDegree(module.ring, degree)),
  ),
  extend("hilbertSeries", { options: seriesOptions }).on([moduleKind], anything, ofModule, (module, o) =>
    hilbertSeriesValue(module.ring, modulePoincare(module), o),
  ),
  extend("hilbertPolynomial", { options: polynomialOptions }).on([moduleKind], anything, ofModule, (module, o) =>
    hilbertPolynomialValue(hilbertPolynomial(module), o),
  ),
  extend("genus").on([moduleKind], integer, ofModule, (module) => genusOf(hilbertPolynomial(module))),
  extend("genera").on([moduleKind], listOf(integer), ofModule, (module) => sectionalGenera(hilbertPolynomial(module))),
  extend("euler").on([moduleKind], integer, ofModule, (module) => hilbertPolynomialAt(hilbertPolynomial(module), 0)),
  extend("basis", { options: basisOptions })
    .on(
      [moduleOrIdealKind],
      mapKind,
      "Of a module of finite dimension over the field, as a map into it.",
      (module, o) => basisBetween([], [], module, o),
    )
    .on(
      [boundKind, moduleOrIdealKind],
      mapKind,
      "Of one degree of a module or an ideal; `super` gives the elements.",
      (degree, module, o) => basisBetween(degree, degree, module, o),
    )
    .on(
      [boundKind, boundKind, moduleOrIdealKind],
      mapKind,
      "Of a range of degrees of a module.",
      (low, high, module, o) => basisBetween(low, high, module, o),
    ),
];
