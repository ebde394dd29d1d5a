import { koszulMatrix } from "../../algebra/matrices/constructions";
import type { Matrix } from "../../algebra/matrix";
import { ChainComplex } from "../../algebra/modules/chain-complex";
import { dualComplex, tensorComplex } from "../../algebra/modules/functors";
import { Module } from "../../algebra/modules/module";
import { ModuleMap, sameGenerators } from "../../algebra/modules/module-map";
import { projectiveDimension } from "../../algebra/modules/projective-dimension";
import { regularity } from "../../algebra/modules/regularity";
import { isGradedModule, resolution } from "../../algebra/modules/resolution";
import { isZeroModule } from "../../algebra/modules/submodules";
import { addDegrees, sameDegree, subtractDegrees } from "../../polynomials/grading";
import { UserError } from "../../runtime/errors";
import {
  arrayOf,
  binary,
  bool,
  builtin,
  type Declaration,
  declareSymbol,
  declareType,
  either,
  extend,
  int,
  intOrInfinity,
  listOf,
  operator,
  option,
  orNull,
  positive,
  restricted,
  sequenceOf,
  type Value,
} from "../declare";
import { matrixKind } from "../matrices/values";
import { checkedDegree, degreeKind, ringKind, ringMapKind } from "../rings/api";
import { complexKind, complexType, Differential, differentialKind, differentialType } from "./complex-values";
import { zeroKind } from "./free-modules";
import { mapKind, moduleLikeKind, moduleOrIdealKind, moduleOrQuotientKind } from "./kinds";
import { moduleKind } from "./types";

export const lengthLimitOption = option(
  restricted(intOrInfinity, "a length that is not negative", (n) => n >= 0),
  Infinity,
  "The last step to compute. Over a quotient ring the default is one more than the number of variables.",
);
export const lastRowOption = option(orNull(int), null, "The last row of the Betti table to compute.");

export const weightsOption = option(
  orNull(degreeKind),
  null,
  "The linear form that turns a multidegree into a number; by default the ring's heft vector.",
);

export const minimalResolutions = new WeakSet<ChainComplex>();

export function resolutionUpTo(module: Module, limit: number, lastRow: number | null = null): ChainComplex {
  const complex = resolution(module, limit === Infinity ? undefined : limit, lastRow ?? Infinity);
  if (isGradedModule(module) && module.ring.domain.isField) minimalResolutions.add(complex);
  return complex;
}

/** A free target that is only a twist of the previous source is twisted to fit, as in Macaulay2. */
function fitted(map: ModuleMap, target: Module): ModuleMap {
  if (map.matrix.rowCount !== target.generatorCount) throw new UserError("expected composable maps");
  if (!map.target.isFree || !target.isFree) {
    if (!sameGenerators(map.target, target)) throw new UserError("expected composable maps");
    return map;
  }
  const shifts = target.degrees.map((degree, i) => subtractDegrees(degree, map.target.degrees[i]));
  const isTwist = shifts.length > 0 && map.source.isFree && shifts.every((shift) => sameDegree(shift, shifts[0]));
  const source = isTwist
    ? Module.free(
        map.ring,
        map.source.degrees.map((degree) => addDegrees(degree, shifts[0])),
      )
    : map.source;
  return new ModuleMap(target, source, map.matrix);
}

function complexOfMaps(given: readonly ModuleMap[]): ChainComplex {
  if (given.length === 0) throw new UserError("expected at least one map");
  const maps = [given[0]];
  for (const map of given.slice(1)) maps.push(fitted(map, maps[maps.length - 1].source));
  return new ChainComplex(
    maps[0].ring,
    0,
    [maps[0].target, ...maps.map((map) => map.source)],
    (place) => maps[place - 1].matrix,
  );
}

/** The complex whose differentials are the images of this one's, which must be between free modules. */
function moved(complex: ChainComplex, move: (matrix: Matrix) => Value): ChainComplex {
  if (complex.modules.some((module) => !module.isFree)) throw new UserError("expected a complex of free modules");
  const matrices = complex.places.map((place) => matrixKind.from(move(complex.differential(place).matrix)));
  const modules = matrices.map((matrix) => Module.free(matrix.ring, matrix.sourceDegrees));
  return new ChainComplex(matrices[0].ring, complex.low, modules, (place) => matrices[place - complex.low]);
}

export const complexes: Declaration[] = [
  declareType(complexType, "A sequence of modules `C_i` with maps `C.dd_i` from each to the one before."),
  declareType(differentialType, "The differential `C.dd` of a chain complex, or a power of it."),
  declareSymbol("dd", "`C.dd_i` is the differential of the complex `C` out of place `i`."),
  builtin("resolution", {
    summary: "A free resolution, which is minimal when the module is graded.",
    details:
      "For a graded module the ranks and degrees are found at once, and the entries of the differentials when `C.dd` is first read.",
    aliases: ["res", "freeResolution"],
    example: "R = QQ[a..d]\nC = res minors(2, matrix {{a, b, c}, {b, c, d}})\nC.dd_2",
    literature: [
      "R. La Scala and M. Stillman, Strategies for computing minimal free resolutions, J. Symbolic Comput. 26 (1998)",
      "B. Eröcal, O. Motsak, F.-O. Schreyer and A. Steenpaß, Refined algorithms to compute syzygies, J. Symbolic Comput. 74 (2016)",
    ],
    options: {
      LengthLimit: lengthLimitOption,
      DegreeLimit: lastRowOption,
      FastNonminimal: option(
        bool,
        false,
        "Whether the result need not be minimal. The fast method gives a minimal one in any case.",
      ),
    },
  }).on([moduleOrQuotientKind], complexKind, "Of a module, or of `R^1/I` for an ideal.", (module, o) =>
    resolutionUpTo(module, o.LengthLimit, o.DegreeLimit),
  ),
  builtin("pdim", {
    summary:
      "The projective dimension. It is exact for inhomogeneous modules too, and may be infinite over a quotient ring.",
    example: "R = QQ[x,y]\npdim(R^1/ideal(x - 1, y))",
  }).on(
    [moduleKind],
    intOrInfinity,
    "The least length of a projective resolution; 0 for the zero module.",
    projectiveDimension,
  ),
  builtin("regularity", {
    summary: "The Castelnuovo-Mumford regularity: the number of the last row of the Betti table.",
    example: "R = QQ[x,y]\nregularity ideal(x^2, y^3)",
    options: { Weights: weightsOption },
  }).on([moduleOrIdealKind], intOrInfinity, "Of a graded module, or of an ideal as a module.", (module, o) =>
    regularity(module, o.Weights ? checkedDegree(module.ring, o.Weights) : undefined),
  ),
  builtin("chainComplex", {
    summary: "The complex with given differentials, from place 1 on.",
    example: "R = QQ[x,y]\nchainComplex(vars R, syz vars R)",
  })
    .on(
      [either(sequenceOf(mapKind), listOf(mapKind))],
      complexKind,
      "That their composites vanish is not checked.",
      complexOfMaps,
    )
    .on([mapKind], complexKind, "With one differential.", (map) => complexOfMaps([map])),
  extend("koszul").on([matrixKind], complexKind, "The Koszul complex on the entries of one row.", (matrix) => {
    const steps = matrix.sourceDegrees.map((_, k) => koszulMatrix(k + 1, matrix));
    return ChainComplex.ofMatrices(matrix.ring, Module.free(matrix.ring, 1), steps);
  }),
  operator("_")
    .on([complexKind, int], moduleKind, "The module at this place.", (complex, place) => complex.at(place))
    .on([differentialKind, int], mapKind, "The map out of this place.", (differential, place) =>
      differential.at(place),
    ),
  operator("^").on(
    [differentialKind, positive],
    differentialKind,
    "A power of the differential.",
    ({ complex, steps }, exponent) => new Differential(complex, steps * exponent),
  ),
  operator("*").on([differentialKind, differentialKind], differentialKind, "The composite.", (a, b) => {
    if (a.complex !== b.complex) throw new UserError("expected differentials of the same complex");
    return new Differential(a.complex, a.steps + b.steps);
  }),
  operator("==")
    .on([differentialKind, zeroKind], bool, "Whether all of its maps are zero.", ({ maps }) =>
      maps.every((map) => map.isZero()),
    )
    .on([complexKind, zeroKind], bool, "Whether all of its modules are zero.", ({ modules }) =>
      modules.every(isZeroModule),
    ),
  operator("#").on([complexKind, int], moduleKind, "The module at this place.", (complex, place) => complex.at(place)),
  operator("SPACE")
    .on(
      [complexKind, restricted(arrayOf(int), "one integer", (steps) => steps.length === 1)],
      complexKind,
      "`C[n]` has `C_(i+n)` at place `i`.",
      (complex, [steps]) => complex.shift(steps),
    )
    .on([ringMapKind, complexKind], complexKind, "Applies the map to each differential.", (f, complex) =>
      moved(complex, (matrix) => binary("SPACE", f, matrix)),
    ),
  operator("**")
    .on([complexKind, moduleKind], complexKind, "Tensors each place with the module.", tensorComplex)
    .on([complexKind, ringKind], complexKind, "Extends the scalars to the ring.", (complex, ring) =>
      moved(complex, (matrix) => binary("**", matrix, ringKind.to(ring))),
    ),
  extend("dual").on(
    [complexKind],
    complexKind,
    "The dual of a complex of free modules, at the opposite places.",
    dualComplex,
  ),
  extend("Hom").on([complexKind, moduleLikeKind], complexKind, "From a complex of free modules.", (complex, module) =>
    tensorComplex(dualComplex(complex), module),
  ),
  extend("length").on(
    [complexKind],
    int,
    "The distance between the outermost places that have generators.",
    (complex) => complex.length,
  ),
  extend("min").on([complexKind], int, "The first place of the complex.", (complex) => complex.low),
  extend("max").on(
    [complexKind],
    int,
    "The last place of the complex, which may hold the zero module.",
    (complex) => complex.high,
  ),
  extend("ring").on([complexKind], ringKind, "The ring of the complex.", (complex) => complex.ring),
  extend("isHomogeneous").on([complexKind], bool, "Whether each differential is homogeneous.", (complex) =>
    complex.places.every((place) => complex.differential(place).isHomogeneous()),
  ),
];
