import type { Degree } from "../../../polynomials/grading";
import { MonomialOrder, type OrderBlock } from "../../../polynomials/monomial-order";
import { beside, type Net, separated } from "../../declare";
import { heftWeights, type Monoid } from "../monoid";
import { variableNet, variableTex } from "./elements";
import { runsOf } from "./variable-runs";

/** What printing needs of a monoid. It asks nothing of a workspace. */
export type MonoidShape = Omit<Monoid, "variables">;

/** A list in which repeats are written `3:1`. */
function repeatsText(items: readonly string[]): string {
  const runs: string[] = [];
  for (let start = 0, end = 1; start < items.length; start = end++) {
    while (items[end] === items[start]) end++;
    runs.push(end > start + 1 ? `${end - start}:${items[start]}` : items[start]);
  }
  return `{${runs.join(", ")}}`;
}

const numbersText = (numbers: readonly number[]): string => repeatsText(numbers.map(String));
const degreeText = (degree: Degree): string => (degree.length === 1 ? `${degree[0]}` : `{${degree.join(", ")}}`);

function blockText(block: OrderBlock): string {
  if (block.kind === "lex") return `Lex => ${block.size}`;
  return `${block.kind === "grevlex" ? "GRevLex" : "Weights"} => ${numbersText(block.weights)}`;
}

/** The options that rebuild the monoid from its variables. */
export function optionsText(monoid: MonoidShape): string[] {
  const { degrees, degreeLength, heft, order, joins } = monoid;
  const isUsualOrder = order.equals(MonomialOrder.grevlex(heftWeights(degrees, heft)));
  return [
    `Degrees => ${repeatsText(degrees.map(degreeText))}`,
    ...(degrees.length === 0 && degreeLength !== 1 ? [`DegreeRank => ${degreeLength}`] : []),
    ...(heft ? [`Heft => ${numbersText(heft)}`] : []),
    ...(joins ? [] : ["Join => false"]),
    ...(isUsualOrder ? [] : [`MonomialOrder => {${order.blocks.map(blockText).join(", ")}}`]),
  ];
}

export function bracketsText(names: readonly string[], options: readonly string[] = []): string {
  const runs = runsOf(names).map(({ first, last }) => (last ? `${first}..${last}` : first));
  return `[${runs.concat(options).join(", ")}]`;
}

export function bracketsNet(names: readonly string[], options: readonly string[] = []): Net {
  const runs = runsOf(names).map(({ first, last }) =>
    last ? beside([variableNet(first), "..", variableNet(last)]) : variableNet(first),
  );
  return beside(["[", separated(runs.concat(options), ", "), "]"]);
}

export function bracketsTex(names: readonly string[]): string {
  const runs = runsOf(names).map(({ first, last }) => {
    if (!last) return variableTex(first);
    const isPair = names[names.indexOf(first) + 1] === last;
    return `${variableTex(first)},${isPair ? "" : "\\ldots,"}${variableTex(last)}`;
  });
  return `\\left[${runs.join(",")}\\right]`;
}
