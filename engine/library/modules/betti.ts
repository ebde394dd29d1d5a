import type { ChainComplex } from "../../algebra/modules/chain-complex";
import { heftOf } from "../../algebra/modules/column-basis";
import type { Module } from "../../algebra/modules/module";
import { presentation } from "../../algebra/modules/presentation";
import { expectField, isGradedModule } from "../../algebra/modules/resolution";
import { codimensionAndDegree, collectTerms, type Series } from "../../algebra/ideals/series";
import type { Matrix } from "../../algebra/matrix";
import { addDegrees, type Degree, dot, negateDegree } from "../../polynomials/grading";
import type { Ring } from "../../polynomials/ring";
import { UserError } from "../../runtime/errors";
import {
  arrayOf,
  bool,
  builtin,
  type Declaration,
  declareType,
  extend,
  int,
  integer,
  intOrInfinity,
  operator,
  option,
  restricted,
  same,
} from "../declare";
import { idealKind } from "../ideals/values";
import { checkedDegree } from "../rings/api";
import { bettiKind, type BettiNumber, bettiType } from "./betti-table";
import { complexKind } from "./complex-values";
import { lastRowOption, lengthLimitOption, minimalResolutions, resolutionUpTo, weightsOption } from "./complexes";
import { mapKind, moduleOrQuotientKind } from "./kinds";
import { moduleKind } from "./types";

type Betti = readonly BettiNumber[];

function count(ring: Ring, low: number, degreesByPlace: readonly (readonly Degree[])[], weights: Degree | null): Betti {
  const weigh = (degree: Degree): number =>
    weights ? dot(checkedDegree(ring, weights), degree) : ring.heft ? heftOf(ring, degree) : (degree[0] ?? 0);
  return degreesByPlace.flatMap((degrees, k) => {
    const counts = new Map<Degree, number>();
    for (const degree of degrees) counts.set(degree, (counts.get(degree) ?? 0) + 1);
    return [...counts].map(([degree, n]) => ({ place: low + k, degree, weight: weigh(degree), count: BigInt(n) }));
  });
}

export function bettiOfComplex({ ring, low, modules }: ChainComplex, weights: Degree | null = null): Betti {
  return count(
    ring,
    low,
    modules.map((module) => module.degrees),
    weights,
  );
}

function bettiOfMatrix({ ring, targetDegrees, sourceDegrees }: Matrix, weights: Degree | null): Betti {
  return count(ring, 0, [targetDegrees, sourceDegrees], weights);
}

function minimalBetti(module: Module, lengthLimit: number, lastRow: number | null, weights: Degree | null): Betti {
  if (!isGradedModule(module)) throw new UserError("expected a homogeneous ideal or module");
  expectField(module);
  return bettiOfComplex(resolutionUpTo(module, lengthLimit, lastRow), weights);
}

export function alternatingSum(numbers: Betti): Series {
  return collectTerms(
    numbers.map(({ place, degree, count }) => ({ degree, coefficient: place % 2 === 0 ? count : -count })),
  );
}

const leadingData = (numbers: Betti): { codimension: number; degree: bigint } =>
  codimensionAndDegree([1], alternatingSum(numbers.map((number) => ({ ...number, degree: [number.weight] }))));
const largest = (numbers: Betti, of: (number: BettiNumber) => number): number =>
  numbers.reduce((top, number) => Math.max(top, of(number)), -Infinity);
const lastRow = (numbers: Betti): number => largest(numbers, ({ place, weight }) => weight - place);
const scaled = (factor: bigint, numbers: Betti): Betti =>
  numbers.map((number) => ({ ...number, count: factor * number.count }));

function product(first: Betti, second: Betti): Betti {
  return first.flatMap((a) =>
    second.map((b) => ({
      place: a.place + b.place,
      degree: addDegrees(a.degree, b.degree),
      weight: a.weight + b.weight,
      count: a.count * b.count,
    })),
  );
}

export const betti: Declaration[] = [
  declareType(bettiType, "A Betti table: a tally whose keys are `(place, multidegree, degree)`."),
  builtin("betti", {
    summary:
      "The table of the degrees in a complex. Column `i` of row `j` counts the generators of degree `i + j` at place `i`.",
    example: "R = QQ[a..d]\nbetti res ideal(a*b, b*c, c*d^2)",
    options: { Weights: weightsOption },
  })
    .on([mapKind], bettiKind, "Of the target and the source.", (map, o) => bettiOfMatrix(map.matrix, o.Weights))
    .on([idealKind], bettiKind, "Of the generators.", (ideal, o) => bettiOfMatrix(ideal.generatorMatrix(), o.Weights))
    .on([moduleKind], bettiKind, "Of the presentation.", (module, o) => bettiOfMatrix(presentation(module), o.Weights))
    .on([bettiKind], bettiKind, "The same table, perhaps with other weights.", (numbers, { Weights }) =>
      numbers.map((number) => {
        if (Weights && Weights.length !== number.degree.length)
          throw new UserError("expected one weight for each entry of a degree");
        return Weights ? { ...number, weight: dot(Weights, number.degree) } : number;
      }),
    ),
  extend("betti", {
    options: {
      Weights: weightsOption,
      Minimize: option(
        bool,
        false,
        "Whether to give the table of the minimal resolution. It needs a graded result of `res`.",
      ),
    },
  }).on([complexKind], bettiKind, "Of a complex.", (complex, o) => {
    if (o.Minimize && !minimalResolutions.has(complex))
      throw new UserError("Minimize needs the `res` of a graded module");
    return bettiOfComplex(complex, o.Weights);
  }),
  builtin("minimalBetti", {
    summary: "The Betti table of the minimal free resolution.",
    example: "R = QQ[x,y,z]\nminimalBetti ideal(x^2, y^2, z^2)",
    options: { LengthLimit: lengthLimitOption, DegreeLimit: lastRowOption, Weights: weightsOption },
  }).on([moduleOrQuotientKind], bettiKind, "Of a graded module, or of `R^1/I` for an ideal.", (module, o) =>
    minimalBetti(module, o.LengthLimit, o.DegreeLimit, o.Weights),
  ),
  extend("regularity")
    .on([bettiKind], intOrInfinity, "The number of the table's last row.", lastRow)
    .on([complexKind], intOrInfinity, "That of the Betti table.", (complex) => lastRow(bettiOfComplex(complex))),
  extend("pdim").on([bettiKind], intOrInfinity, "The number of the table's last column.", (numbers) =>
    largest(numbers, ({ place }) => place),
  ),
  extend("codim").on(
    [bettiKind],
    intOrInfinity,
    "That of a module with this Betti table.",
    (numbers) => leadingData(numbers).codimension,
  ),
  extend("degree").on(
    [bettiKind],
    integer,
    "That of a module with this Betti table.",
    (numbers) => leadingData(numbers).degree,
  ),
  extend("dual").on([bettiKind], bettiKind, "The table of the dual complex.", (numbers) =>
    numbers.map(({ place, degree, weight, count }) => ({
      place: 0 - place,
      degree: negateDegree(degree),
      weight: 0 - weight,
      count,
    })),
  ),
  operator("==").on([bettiKind, bettiKind], bool, "Whether the tables are equal.", (a, b) =>
    same(bettiKind.to(a), bettiKind.to(b)),
  ),
  operator("+").on([bettiKind, bettiKind], bettiKind, "The sum.", (a, b) => a.concat(b)),
  operator("++").on([bettiKind, bettiKind], bettiKind, "The table of the direct sum.", (a, b) => a.concat(b)),
  operator("-").on([bettiKind, bettiKind], bettiKind, "The difference.", (a, b) => a.concat(scaled(-1n, b))),
  operator("*").on([integer, bettiKind], bettiKind, "A multiple.", scaled),
  operator("**").on([bettiKind, bettiKind], bettiKind, "The table of the tensor product.", product),
  operator("SPACE")
    .on(
      [bettiKind, restricted(arrayOf(int), "one integer", (steps) => steps.length === 1)],
      bettiKind,
      "The table of the shifted complex.",
      (numbers, [steps]) => numbers.map((number) => ({ ...number, place: number.place - steps })),
    )
    .on([bettiKind, int], bettiKind, "The table of the twisted complex.", (numbers, twist) =>
      numbers.map((number) => ({
        ...number,
        degree: number.degree.map((d) => d - twist),
        weight: number.weight - twist,
      })),
    ),
];
