import { random } from "../../runtime/context";
import { UserError } from "../../runtime/errors";

/** The ways of choosing one submatrix. */
export const methods = [
  "GRevLexLargest",
  "GRevLexSmallest",
  "GRevLexSmallestTerm",
  "LexLargest",
  "LexSmallest",
  "LexSmallestTerm",
  "Points",
  "Random",
  "RandomNonzero",
] as const;
export type Method = (typeof methods)[number];

/** How often each method is used, relative to the others. */
export type Strategy = Readonly<Partial<Record<Method, number>>>;

const smallest = (weight: number): Strategy => ({
  GRevLexSmallest: weight,
  GRevLexSmallestTerm: weight,
  LexSmallest: weight,
  LexSmallestTerm: weight,
});

export const namedStrategies = {
  StrategyDefault: { ...smallest(16), Random: 16, RandomNonzero: 16 },
  StrategyDefaultNonRandom: smallest(25),
  StrategyDefaultWithPoints: { ...smallest(16), Points: 32 },
  StrategyGRevLexSmallest: { GRevLexSmallest: 50, GRevLexSmallestTerm: 50 },
  StrategyLexSmallest: { LexSmallest: 50, LexSmallestTerm: 50 },
  StrategyPoints: { Points: 100 },
  StrategyRandom: { Random: 100 },
} satisfies Record<string, Strategy>;

export function drawMethod(strategy: Strategy): Method {
  const total = methods.reduce((sum, method) => sum + (strategy[method] ?? 0), 0);
  if (total <= 0) throw new UserError("expected a strategy in which some weight is positive");
  let draw = random().below(Math.min(total, 2 ** 53));
  return methods.find((method) => (draw -= strategy[method] ?? 0) < 0) as Method;
}
