// The options that several functions of FastMinors share.
import {
  type DetStrategy,
  type Method,
  methods,
  namedStrategies,
  type Place,
  type Strategy,
} from "../../../packages/fast-minors";
import type { SearchOptions } from "../../../packages/random-points";
import {
  anything,
  bool,
  call,
  choice,
  convert,
  either,
  func,
  HashTable,
  hashTable,
  int,
  intOrInfinity,
  isOption,
  type Kind,
  isSequence,
  NativeFunction,
  listOf,
  mapped,
  mismatch,
  natural,
  option,
  optionPair,
  type OptionSpec,
  orNull,
  parseOptions,
  restricted,
  Sym,
  symbolNamed,
  type Type,
  types,
  type Value,
} from "../../declare";
import { numeric } from "../../language/numbers";
import { searchOptions, searchSpecs } from "../random-points/search-options";

export const fastMinorsPaper =
  "B. Martinova, M. Robinson, K. Schwede and Y. Yao, FastMinors package for Macaulay2, Journal of Software for Algebra and Geometry 13 (2023)";

const methodKind = choice(...methods);

export function strategyTable(strategy: Strategy, type: Type = types.OptionTable): HashTable {
  return new HashTable(
    type,
    methods.map((method) => [symbolNamed(method), BigInt(strategy[method] ?? 0)]),
  );
}

function weightsIn(table: HashTable): Strategy {
  const weights: Partial<Record<Method, number>> = {};
  for (const [key, weight] of table.entries()) weights[convert(methodKind, key)] = convert(natural, weight);
  if (!Object.values(weights).some((weight) => weight > 0)) throw mismatch("a table with a positive weight", table);
  return weights;
}

const strategyKind: Kind<Strategy> = {
  name: "HashTable or Symbol",
  types: [types.HashTable, types.Symbol],
  symbols: methods,
  from(value) {
    if (!(value instanceof Sym)) return weightsIn(hashTable.from(value));
    return value.name === "Default" ? namedStrategies.StrategyDefault : { [methodKind.from(value)]: 1 };
  },
  to: (strategy) => strategyTable(strategy),
};

export function strategyOption(name: keyof typeof namedStrategies, unnamed: string): OptionSpec<Strategy> {
  const doc = `How submatrices are chosen: one method, such as \`LexSmallest\`, or a table of weights, such as \`StrategyPoints\`. ${unnamed}`;
  return option(strategyKind, namedStrategies[name], doc, { shown: name });
}

export const detStrategies = ["Bareiss", "Cofactor", "Recursive"] as const satisfies readonly DetStrategy[];

export const DetStrategyOption = option(
  orNull(choice(...detStrategies)),
  "Cofactor",
  "`Bareiss` eliminates without fractions; `Cofactor` and `Recursive` expand with shared subminors. If it is null or not given, the entries decide.",
);

export const PointOptions = option(
  restricted(listOf(anything), "a list of options", (items) => items.every(isOption)),
  [],
  "Options of `randomPoints`, for the `Points` method. Here `ExtendField` is true and `Homogeneous` false unless they are given.",
);

export const Verbose = option(bool, false, "Whether to report each step.");

export type NumericFunction = (...args: number[]) => number;

export const amount = either(numeric, intOrInfinity);
const numberValue = (n: number): Value =>
  Number.isInteger(n) ? BigInt(n) : Number.isNaN(n) || Number.isFinite(n) ? n : intOrInfinity.to(n);

/** A function of numbers, such as a bound on the number of minors. */
export const numericFunction: Kind<NumericFunction> = mapped(
  func,
  (f): NumericFunction =>
    (...args) =>
      convert(amount, call(f, ...args.map(numberValue))),
  (f) =>
    new NativeFunction((argument) => {
      const args = isSequence(argument) ? argument.items : [argument];
      return numberValue(f(...args.map((value) => convert(amount, value))));
    }),
);

interface SearchChoices {
  readonly Strategy: Strategy;
  readonly DetStrategy: DetStrategy | "Rank" | null;
  readonly PointOptions: readonly Value[];
  readonly Verbose: boolean;
  readonly named: ReadonlySet<string>;
}

export interface SearchSettings {
  readonly strategy?: Strategy;
  readonly detStrategy?: DetStrategy;
  readonly pointOptions?: SearchOptions;
  readonly verbose: boolean;
}

/** What the script did not name is left to the mathematics. */
export function searchSettings(name: string, o: SearchChoices): SearchSettings {
  const defaults = [optionPair(symbolNamed("ExtendField"), true), optionPair(symbolNamed("Homogeneous"), false)];
  const pointOptions = o.named.has("PointOptions")
    ? searchOptions(name, parseOptions("PointOptions", searchSpecs, [...defaults, ...o.PointOptions]))
    : undefined;
  return {
    strategy: o.named.has("Strategy") ? o.Strategy : undefined,
    detStrategy: o.named.has("DetStrategy") && o.DetStrategy !== "Rank" ? (o.DetStrategy ?? undefined) : undefined,
    pointOptions,
    verbose: o.Verbose,
  };
}

export const placeKind: Kind<Place> = mapped(
  listOf(listOf(int)),
  ([rows, columns]) => ({ rows, columns }),
  ({ rows, columns }) => [rows, columns],
);
