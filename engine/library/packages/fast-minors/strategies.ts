import { Ideal } from "../../../algebra/ideal";
import { extremePlace, type Method, methods, namedStrategies, randomPlace } from "../../../packages/fast-minors";
import { random } from "../../../runtime/context";
import { MonomialOrder } from "../../../polynomials/monomial-order";
import type { Ring } from "../../../polynomials/ring";
import { transfer } from "../../../polynomials/substitution";
import { UserError } from "../../../runtime/errors";
import { builtin, choice, constant, type Declaration, declareSymbol, natural, types, variable } from "../../declare";
import { matrixKind } from "../../matrices/values";
import {
  coefficientRingOf,
  coverOf,
  monoidOf,
  polynomialRing,
  quotientRing,
  ringKind,
  structureOf,
} from "../../rings/api";
import { monoidOfRing } from "../../rings/derived-rings";
import { placeKind, strategyTable } from "./options";

const greedy = (what: string, order: string): string =>
  `Chooses a submatrix one entry at a time, taking the ${what} in ${order} order on the shuffled variables.`;
const raising = " Entries that were taken count as being of higher degree for the next few choices.";

const methodDocs: Record<Method, string> = {
  GRevLexLargest: greedy("largest entry", "GRevLex"),
  GRevLexSmallest: greedy("smallest nonzero entry", "GRevLex") + raising,
  GRevLexSmallestTerm: greedy("entry with the smallest term", "GRevLex") + raising,
  LexLargest: greedy("largest entry", "Lex"),
  LexSmallest: greedy("smallest nonzero entry", "Lex"),
  LexSmallestTerm: greedy("entry with the smallest term", "Lex"),
  Points:
    "Chooses a submatrix that is invertible at a random point where the minors so far vanish. Over QQ the point lies modulo a prime.",
  Random: "Chooses the rows and columns of a submatrix at random.",
  RandomNonzero: "Chooses a submatrix one random nonzero entry at a time.",
};

function reordered(kind: "GRevLex" | "Lex" | "GLex", given: Ring): Ring {
  const ring = coverOf(given);
  if (structureOf(ring).kind !== "polynomial") throw new UserError("expected a polynomial ring, or a quotient of one");
  const { variables, degrees, degreeLength, heft } = monoidOfRing(ring);
  const sequence = random().shuffled([...variables.keys()]);
  const order = (weights: readonly number[]): MonomialOrder => {
    if (kind === "GRevLex") return MonomialOrder.grevlex(weights);
    const lex = MonomialOrder.lex(weights.length);
    return kind === "Lex" ? lex : new MonomialOrder([{ kind: "weights", weights }, ...lex.blocks]);
  };
  const options = { degrees: sequence.map((v) => degrees[v]), degreeLength, heft, order };
  const shuffled = polynomialRing(
    coefficientRingOf(ring),
    monoidOf(
      sequence.map((v) => variables[v]),
      options,
    ),
  );
  if (given === ring) return shuffled;
  // The variables of a coefficient ring come last, and stay there.
  const positions = ring.names.map((_, v) => (v < sequence.length ? sequence.indexOf(v) : v));
  const relations = Ideal.defining(given).generators.map((f) => transfer(f, shuffled.ambient, positions));
  return quotientRing(Ideal.generatedBy(shuffled, relations));
}

const sample = "R = QQ[t]\nM = matrix {{t^5, t^2, t^7}, {t, t^6, t^8}, {t^9, t^4, t^3}}\n";
const placeDoc = "A list of rows and a list of columns, in the order in which they were chosen.";

export const strategies: Declaration[] = [
  ...methods.map((method) => declareSymbol(method, methodDocs[method])),
  ...Object.entries(namedStrategies).map(([name, strategy]) => {
    const weights = Object.entries(strategy).map(([method, weight]) => `\`${method}\` ${weight}`);
    return constant(name, () => strategyTable(strategy), `A \`Strategy\` with the weights ${weights.join(", ")}.`);
  }),
  variable(
    "StrategyCurrent",
    () => strategyTable(namedStrategies.StrategyDefault, types.MutableHashTable),
    "A copy of `StrategyDefault` whose weights a script may change, to pass as a `Strategy`.",
  ),
  builtin("chooseRandomSubmatrix", {
    summary: "A random square submatrix of a given size.",
    example: `${sample}chooseRandomSubmatrix(2, M)`,
  }).on([natural, matrixKind], placeKind, placeDoc, (size, M) => randomPlace(size, M)),
  builtin("chooseSubmatrixSmallestDegree", {
    summary: "A square submatrix built from the smallest nonzero entries, in the order of the ring.",
    example: `${sample}chooseSubmatrixSmallestDegree(2, M)`,
  }).on([natural, matrixKind], placeKind, placeDoc, (size, M) => extremePlace(size, M, "smallest")),
  builtin("chooseSubmatrixLargestDegree", {
    summary: "A square submatrix built from the largest entries, in the order of the ring.",
    example: `${sample}chooseSubmatrixLargestDegree(2, M)`,
  }).on([natural, matrixKind], placeKind, placeDoc, (size, M) => extremePlace(size, M, "largest")),
  builtin("reorderPolynomialRing", {
    summary: "A copy of a polynomial ring with its variables shuffled, under a given kind of monomial order.",
    example: "R = QQ[x,y,z,w]\ngens reorderPolynomialRing(Lex, R)",
  }).on(
    [choice("GRevLex", "Lex", "GLex"), ringKind],
    ringKind,
    "Each variable keeps its degree, and a quotient its relations.",
    (kind, R) => reordered(kind, R),
  ),
];
