import type { InverseOptions } from "../../../packages/rational-maps";
import type { Log } from "../../../packages/rational-maps/inversion/method";
import { report } from "../../../runtime/context";
import {
  bool,
  choice,
  type Declaration,
  declareSymbol,
  either,
  intOrInfinity,
  mapped,
  natural,
  option,
  type Options,
  type OptionSpec,
  orNull,
  restricted,
} from "../../declare";

const level = mapped(
  either(natural, bool),
  (given) => (given === true ? 2 : Number(given)),
  (given) => given,
);

export function verbosityOption(initial: number): OptionSpec<number> {
  const doc = "0 or `false` prints nothing, 1 prints how the answer was found, and 2 or `true` prints each step.";
  return option(level, initial, doc, { aliases: ["Verbose"] });
}

export function logFor(name: string, verbosity: number): Log {
  return (needed, line) => {
    if (verbosity >= needed) report(`${name}: ${line}`);
  };
}

export const QuickRank = option(
  bool,
  true,
  "Whether one nonzero minor may settle a rank, of the differential or of the Jacobian dual. The answer is exact either way.",
);

export const AssumeDominant = option(
  bool,
  false,
  "Whether to take the target as the closure of the image, instead of computing that.",
);

export function checkOption(initial: boolean): OptionSpec<boolean> {
  const doc =
    "Whether to test that the map is birational. Without the test, a map that is not may take longer to give its error.";
  return option(bool, initial, doc);
}

type SearchSpecs = {
  AssumeDominant: OptionSpec<boolean>;
  HybridLimit: OptionSpec<number>;
  MinorsLimit: OptionSpec<number | null>;
  QuickRank: OptionSpec<boolean>;
  Strategy: OptionSpec<NonNullable<InverseOptions["strategy"]>>;
  Verbosity: OptionSpec<number>;
};

export function searchOptions(minorsLimit: number | null): SearchSpecs {
  return {
    AssumeDominant,
    HybridLimit: option(
      restricted(intOrInfinity, "a degree that is not negative", (degree) => degree >= 0),
      15,
      "The degree past which `HybridStrategy` stops working degree by degree, and completes the Rees algebra.",
    ),
    MinorsLimit: option(
      orNull(natural),
      minorsLimit,
      "The most submatrices of the Jacobian dual to try for a nonzero minor, before syzygies are used. `null` lets m2ts choose.",
      { aliases: ["MinorsCount"] },
    ),
    QuickRank,
    Strategy: option(
      choice("HybridStrategy", "ReesStrategy", "SimisStrategy", "SaturationStrategy"),
      "HybridStrategy",
      "The one method to use. If none is named, `HybridStrategy` takes turns with methods that are often far faster.",
    ),
    Verbosity: verbosityOption(1),
  };
}

export function inverseOptions(
  name: string,
  o: Options<SearchSpecs> | Options<SearchSpecs & { CheckBirational: OptionSpec<boolean> }>,
): InverseOptions {
  return {
    strategy: o.named.has("Strategy") ? o.Strategy : undefined,
    hybridLimit: o.HybridLimit,
    minorsLimit: o.MinorsLimit ?? undefined,
    quickRank: o.QuickRank,
    assumeDominant: o.AssumeDominant,
    checkBirational: "CheckBirational" in o ? o.CheckBirational : true,
    log: logFor(name, o.Verbosity),
  };
}

export const strategies: Declaration[] = [
  declareSymbol(
    "ReesStrategy",
    "Finds the Jacobian dual from the whole Rees algebra, which it computes by elimination.",
  ),
  declareSymbol(
    "SimisStrategy",
    "Computes the Rees equations of bidegree (1, q) for growing q, and stops once the Jacobian dual has full rank.",
  ),
  declareSymbol(
    "HybridStrategy",
    "Starts as `SimisStrategy`. Past `HybridLimit` it completes the same Gröbner basis, as `ReesStrategy` would.",
  ),
  declareSymbol("SaturationStrategy", "Finds the Rees algebra by saturating the ideal of the symmetric algebra."),
];
