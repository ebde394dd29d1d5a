// Bounds on dimension, regularity and projective dimension.
import type { Ideal } from "../../../algebra/ideal";
import { isPrimeNumber } from "../../../fields/primes";
import {
  defaultMaxMinors,
  defaultMinMinors,
  defaultMinorsForSplitting,
  defaultSchedule,
  type PairSchedule,
  projectiveDimensionBound,
  provesCodimensionAtLeast,
  provesDimensionAtMost,
  reducedModulo,
  regularInCodimension,
} from "../../../packages/fast-minors";
import { context, random, report } from "../../../runtime/context";
import { UserError } from "../../../runtime/errors";
import {
  bool,
  builtin,
  type Declaration,
  either,
  int,
  integer,
  intOrInfinity,
  type Kind,
  listOf,
  option,
  type Options,
  orNull,
  restricted,
} from "../../declare";
import { idealKind } from "../../ideals/values";
import { moduleKind } from "../../modules/types";
import { ringKind } from "../../rings/api";
import {
  amount,
  DetStrategyOption,
  fastMinorsPaper,
  numericFunction,
  type NumericFunction,
  PointOptions,
  searchSettings,
  strategyOption,
  Verbose,
} from "./options";
import { equationsOf } from "./singular-locus";

const pairOptions = {
  PairLimit: option(amount, defaultSchedule.steps, "How many partial Gröbner bases are looked at."),
  SPairsFunction: option(
    numericFunction,
    defaultSchedule.pairsAt,
    "How many S-pairs the i-th partial basis has taken.",
    { shown: "i -> ceiling(i^1.5)" },
  ),
};

function scheduleOf(o: {
  PairLimit: number;
  SPairsFunction: NumericFunction;
  named: ReadonlySet<string>;
}): PairSchedule | undefined {
  const isNamed = o.named.has("PairLimit") || o.named.has("SPairsFunction");
  return isNamed ? { steps: o.PairLimit, pairsAt: o.SPairsFunction } : undefined;
}

function quickBound(name: string, claim: string, proves: typeof provesDimensionAtMost): Declaration {
  return builtin(name, {
    summary: `True if a short computation proves that the ${claim} a given number, and otherwise null.`,
    details:
      "The leading terms of a partial Gröbner basis bound the dimension from above. Unless `PairLimit` or `SPairsFunction` is given, a random linear section is tried first.",
    example: `R = ZZ/101[a..d]\n${name}(2, ideal(a*b, c^2 - d))`,
    options: { ...pairOptions, Verbose },
  }).on([int, idealKind], orNull(bool), "Null proves nothing.", (bound, I, o) => {
    const log = o.Verbose ? (line: string): void => report(`${name}: ${line}`) : undefined;
    return proves(I, bound, { schedule: scheduleOf(o), log }) || null;
  });
}

/** The defaults are functions, so that is what `options` shows. */
function functionOr<T>(others: Kind<T>): Kind<NumericFunction | T> {
  const union = either(numericFunction, others);
  return {
    ...union,
    to: (value) => (typeof value === "function" ? numericFunction.to(value as NumericFunction) : union.to(value)),
  };
}

const regularityOptions = {
  CodimCheckFunction: option(
    numericFunction,
    (step) => 1.3 ** step,
    "The dimension is checked when the number of submatrices reaches a value of this function at 1, 2, 3, ...",
    { shown: "k -> 1.3^k" },
  ),
  DetStrategy: DetStrategyOption,
  MaxMinors: option(
    functionOr(amount),
    defaultMaxMinors,
    "How many submatrices to consider: a number, or a function of the least number of minors that can suffice and the number that there are.",
    { shown: "(x, y) -> 10*x + 8*log(1.3, y)" },
  ),
  MinMinorsFunction: option(
    numericFunction,
    defaultMinMinors,
    "How many submatrices come before the first check, as a function of the least number that can suffice.",
    { shown: "x -> 2*x + 3" },
  ),
  Modulus: option(
    restricted(integer, "0 or a prime", (p) => p === 0n || (p > 1n && isPrimeNumber(p, random()))),
    0n,
    "A prime modulo which the equations are reduced first. The answer is then about that ring, and is only evidence about the ring over QQ.",
    { aliases: ["ModP"] },
  ),
  ...pairOptions,
  PointOptions,
  Strategy: strategyOption(
    "StrategyDefault",
    "Unless it is given, each minor is chosen at a point of what is left, with pivots of low degree.",
  ),
  UseOnlyFastCodim: option(
    bool,
    false,
    "Whether to check the dimension by `isCodimAtLeast` alone, and never by a full Gröbner basis.",
  ),
  Verbose,
  VerifyNonRegular: option(
    bool,
    false,
    "Whether to go on, when the chosen minors do not suffice, until the answer is decided.",
  ),
};

function regularity(codimension: number, given: Ideal, o: Options<typeof regularityOptions>): boolean | null {
  const ideal = o.Modulus === 0n ? given : reducedModulo(given, o.Modulus);
  if (ideal !== given) context().probabilistic("regularInCodimension");
  const { MaxMinors: most } = o;
  return regularInCodimension(codimension, ideal, {
    ...searchSettings("regularInCodimension", o),
    maxMinors: typeof most === "number" ? (): number => most : most,
    minMinors: o.named.has("MinMinorsFunction") ? o.MinMinorsFunction : undefined,
    checkAt: o.CodimCheckFunction,
    schedule: scheduleOf(o),
    onlyPartialBases: o.UseOnlyFastCodim,
    verifiesFailure: o.VerifyNonRegular,
  }).answer;
}

function minorsAtStep(most: NumericFunction | number | readonly number[]): NumericFunction {
  if (typeof most === "function") return (dimension, possible) => most(dimension, possible);
  return (_dimension, _possible, step) => {
    if (typeof most === "number") return most;
    if (step >= most.length) throw new UserError(`expected at least ${step + 1} numbers in the list MaxMinors`);
    return most[step];
  };
}

export const bounds: Declaration[] = [
  quickBound("isCodimAtLeast", "codimension of an ideal is at least", provesCodimensionAtLeast),
  quickBound("isDimAtMost", "dimension of an ideal is at most", provesDimensionAtMost),
  builtin("regularInCodimension", {
    summary: "Whether a ring is regular in a given codimension, from a few minors of its Jacobian matrix.",
    details:
      "True and false are proofs, and null means that the search ended undecided. False needs `VerifyNonRegular`, unless there are so few minors that all may be used. " +
      "True is given only when all components have one dimension, which is checked; false only over a perfect field.",
    aliases: ["Rn"],
    example:
      "R = QQ[x,y,z]/(x*y - z^2)\nregularInCodimension(1, R)\nregularInCodimension(2, R, VerifyNonRegular => true)",
    literature: [fastMinorsPaper],
    probabilistic: "sometimes",
    options: regularityOptions,
  }).on([int, ringKind], orNull(bool), "True, false or null.", (n, R, o) => regularity(n, equationsOf(R), o)),
  builtin("projDim", {
    summary: "An upper bound on the projective dimension of a module, from minors of the maps in a resolution.",
    details:
      "With no option that shapes the search, and for a graded module, the bound is the projective dimension itself.",
    example: "R = QQ[x,y]\nprojDim module ideal(x^3 + y^2 + x, x^2*y + y, y^3 + x*y + x^2)",
    literature: [fastMinorsPaper],
    options: {
      DetStrategy: DetStrategyOption,
      MaxMinors: option(
        functionOr(either(amount, listOf(amount))),
        defaultMinorsForSplitting,
        "How many submatrices to consider for each map: a number, a list with the last map first, or a function of the dimension of the ring and the number of minors.",
        { shown: "(d, t) -> 5*d + 2*log(1.3, t)" },
      ),
      MinDimension: option(int, 0, "The search stops when the bound is down to this."),
      PointOptions,
      Strategy: strategyOption(
        "StrategyDefault",
        "Unless it is given, each minor is chosen at a point where the others vanish.",
      ),
      Verbose,
    },
  }).on([moduleKind], intOrInfinity, "It is infinite only over a quotient ring.", (M, o) =>
    projectiveDimensionBound(M, {
      ...searchSettings("projDim", o),
      maxMinors: o.named.has("MaxMinors") ? minorsAtStep(o.MaxMinors) : undefined,
      least: Math.max(0, o.MinDimension),
    }),
  ),
];
