import { Ideal } from "../../../algebra/ideal";
import { minors } from "../../../algebra/matrices/minors";
import type { Matrix } from "../../../algebra/matrix";
import { goodMinors } from "../../../packages/fast-minors";
import { placeCount } from "../../../packages/fast-minors/selection";
import { report } from "../../../runtime/context";
import { bool, builtin, call, type Declaration, func, int, natural, option, type Options, orNull } from "../../declare";
import { idealKind } from "../../ideals/values";
import { matrixKind } from "../../matrices/values";
import { DetStrategyOption, fastMinorsPaper, PointOptions, searchSettings, strategyOption, Verbose } from "./options";

const options = {
  DetStrategy: DetStrategyOption,
  PeriodicCheckFunction: option(
    orNull(func),
    null,
    "Is called at growing intervals with the ideal so far. True ends the search.",
  ),
  PointOptions,
  Strategy: strategyOption("StrategyDefault", "Submatrices that repeat are counted, but not computed again."),
  Verbose,
};

function chosenMinors(count: number, size: number, matrix: Matrix, start: Ideal, o: Options<typeof options>): Ideal {
  const check = o.PeriodicCheckFunction;
  const suffices = check ? (ideal: Ideal): boolean => call(check, ideal) === true : undefined;
  return goodMinors(count, size, matrix, start, { ...searchSettings("chooseGoodMinors", o), suffices });
}

const remembered = new WeakMap<Matrix, Map<number, Ideal>>();

const sample = "R = QQ[x,y,z]\nM = matrix {{x, y, z^2}, {y^2, z, 0}, {x*z, 0, y}}\n";

export const idealsOfMinors: Declaration[] = [
  builtin("chooseGoodMinors", {
    summary: "The ideal of some well-chosen minors of a matrix.",
    example: `${sample}chooseGoodMinors(3, 2, M)\nchooseGoodMinors(9, 2, M, PeriodicCheckFunction => J -> dim J <= 1)`,
    literature: [fastMinorsPaper],
    options,
  })
    .on([natural, int, matrixKind], idealKind, "At most so many minors, of a given size.", (count, size, M, o) =>
      chosenMinors(count, size, M, Ideal.zero(M.ring), o),
    )
    .on(
      [natural, int, matrixKind, idealKind],
      idealKind,
      "`Points` looks only where the ideal vanishes.",
      chosenMinors,
    ),
  builtin("recursiveMinors", {
    summary: "The ideal of all minors of one size, by expansion that shares the smaller minors.",
    example: `${sample}recursiveMinors(2, M) == minors(2, M)`,
    literature: [fastMinorsPaper],
    options: {
      MinorsCache: option(bool, true, "Whether the matrix remembers the result, and may give one that it remembers."),
      Threads: option(natural, 0, "The most threads to use. With 0, as many as the workspace allows."),
      Verbose,
    },
  }).on([int, matrixKind], idealKind, "The same generators as `minors` gives.", (size, M, o) => {
    const known = o.MinorsCache ? remembered.get(M)?.get(size) : undefined;
    if (o.Verbose)
      report(`recursiveMinors: ${known ? "reusing" : "expanding"} ${placeCount(size, M)} minors of size ${size}`);
    const ideal =
      known ?? new Ideal(M.ring, minors(size, M, { strategy: "cofactor", threads: o.Threads || undefined }));
    if (o.MinorsCache) remembered.set(M, (remembered.get(M) ?? new Map<number, Ideal>()).set(size, ideal));
    return ideal;
  }),
];
