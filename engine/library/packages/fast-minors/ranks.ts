import { isRankAtLeast, type RankSearchOptions, submatrixOfRank } from "../../../packages/fast-minors";
import { bool, builtin, choice, type Declaration, int, natural, option, type Options, orNull } from "../../declare";
import { matrixKind } from "../../matrices/values";
import {
  amount,
  detStrategies,
  fastMinorsPaper,
  placeKind,
  PointOptions,
  searchSettings,
  strategyOption,
  Verbose,
} from "./options";

const options = {
  DetStrategy: option(
    orNull(choice("Rank", ...detStrategies)),
    "Rank",
    "`Rank` or null tests a submatrix by its rank at a point. The others compute its determinant by that method.",
  ),
  MaxMinors: option(
    orNull(amount),
    null,
    "How many submatrices to consider. By default it grows with the size of the matrix.",
  ),
  PointOptions,
  Strategy: strategyOption(
    "StrategyDefaultNonRandom",
    "Unless it is given, elimination at a random point comes first, with the entries of least degree as pivots.",
  ),
  Threads: option(natural, 1, "The most threads to use. The answer does not depend on it."),
  Verbose,
};

function settings(name: string, o: Options<typeof options>): RankSearchOptions {
  return { ...searchSettings(name, o), maxMinors: o.MaxMinors ?? undefined, threads: o.Threads };
}

const sample = "R = QQ[x,y]\nM = matrix {{x, y, 1}, {x^2, x*y, x}, {y, 0, x}}\n";

export const ranks: Declaration[] = [
  builtin("getSubmatrixOfRank", {
    summary: "Looks for a square submatrix of a given size whose determinant is not zero.",
    details:
      "A result is a proof that the rank is at least that size. Null proves nothing; `isRankAtLeast` decides. Over a quotient ring, the determinant counts modulo the relations.",
    example: `${sample}getSubmatrixOfRank(2, M)\ngetSubmatrixOfRank(2, M, Strategy => StrategyGRevLexSmallest)`,
    literature: [fastMinorsPaper],
    options,
  }).on(
    [natural, matrixKind],
    orNull(placeKind),
    "A list of rows and a list of columns, or null if none was found.",
    (size, M, o) => submatrixOfRank(size, M, settings("getSubmatrixOfRank", o)) ?? null,
  ),
  builtin("isRankAtLeast", {
    summary: "Whether a matrix over a domain has at least a given rank.",
    details:
      "The search of `getSubmatrixOfRank` races against `rank`, and the loser is stopped: by turns on one thread, or side by side with `Threads => 2`. Both answers are exact.",
    example: `${sample}isRankAtLeast(2, M)\nisRankAtLeast(3, M)`,
    literature: [fastMinorsPaper],
    options,
  }).on([int, matrixKind], bool, "True or false.", (size, M, o) =>
    isRankAtLeast(size, M, settings("isRankAtLeast", o)),
  ),
];
