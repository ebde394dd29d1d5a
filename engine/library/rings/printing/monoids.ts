import { type Degree, sameDegree } from "../../../polynomials/grading";
import { MonomialOrder, type OrderBlock } from "../../../polynomials/monomial-order";
import { beside, Net, type NetLike, separated } from "../../declare";
import { heftWeights, type Monoid } from "../monoid";
import { variableNet, variableTex } from "./elements";
import { runsOf } from "./variable-runs";

/** What printing needs of a monoid. It asks nothing of a workspace. */
export type MonoidShape = Omit<Monoid, "variables">;

/** Repeats are written `3:1`, and consecutive integers `0..2`. */
function runsIn(degrees: readonly Degree[]): { prefix: string; item: Degree | string }[] {
  const runs: { prefix: string; item: Degree | string }[] = [];
  for (let start = 0, end = 1; start < degrees.length; start = end++) {
    const first = degrees[start];
    while (end < degrees.length && sameDegree(degrees[end], first)) end++;
    const prefix = end > start + 1 ? `${end - start}:` : "";
    while (!prefix && first.length === 1 && degrees[end]?.[0] === first[0] + end - start) end++;
    const last = !prefix && end > start + 1 ? `..${degrees[end - 1][0]}` : "";
    runs.push({ prefix, item: first.length === 1 ? `${first[0]}${last}` : first });
  }
  return runs;
}

/** As in `{3:-1, 0..2}`. */
export function degreesText(degrees: readonly Degree[]): string {
  const texts = runsIn(degrees).map(
    ({ prefix, item }) => prefix + (typeof item === "string" ? item : `{${item.join(", ")}}`),
  );
  return `{${texts.join(", ")}}`;
}

/** One item a row, each in braces. */
function column(items: readonly string[]): Net {
  const width = items.reduce((widest, item) => Math.max(widest, item.length), 0);
  return items.length === 0 ? Net.of("{}") : new Net(items.map((item) => `{${item.padEnd(width)}}`));
}

function degreesNet(degrees: readonly Degree[]): Net {
  const nets = runsIn(degrees).map(({ prefix, item }) =>
    beside([prefix, typeof item === "string" ? item : column(item.map(String))]),
  );
  return beside(["{", separated(nets, ", "), "}"]);
}

const numbersText = (numbers: readonly number[]): string => degreesText(numbers.map((n) => [n]));

function blockText(block: OrderBlock): string {
  if (block.kind === "lex") return `Lex => ${block.size}`;
  return `${block.kind === "grevlex" ? "GRevLex" : "Weights"} => ${numbersText(block.weights)}`;
}

function gradingOptions({ degrees, degreeLength, heft, joins }: MonoidShape): string[] {
  return [
    ...(degrees.length === 0 && degreeLength !== 1 ? [`DegreeRank => ${degreeLength}`] : []),
    ...(heft ? [`Heft => ${numbersText(heft)}`] : []),
    ...(joins ? [] : ["Join => false"]),
  ];
}

/** The options that rebuild the monoid from its variables. */
export function optionsText(monoid: MonoidShape): string[] {
  const { degrees, heft, order } = monoid;
  const isUsualOrder = order.equals(MonomialOrder.grevlex(heftWeights(degrees, heft)));
  return [
    `Degrees => ${degreesText(degrees)}`,
    ...gradingOptions(monoid),
    ...(isUsualOrder ? [] : [`MonomialOrder => {${order.blocks.map(blockText).join(", ")}}`]),
  ];
}

/** The same options in Macaulay2's layout, with a column for each multidegree and for an order other than plain GRevLex. */
export function optionsNets(monoid: MonoidShape): NetLike[] {
  const { degrees, order } = monoid;
  const isPlain = degrees.length > 0 && order.equals(MonomialOrder.grevlex(degrees.length));
  const blocks = ["MonomialSize => 32", ...(degrees.length > 0 ? order.blocks.map(blockText) : []), "Position => Up"];
  return [
    beside(["Degrees => ", degreesNet(degrees)]),
    ...gradingOptions(monoid),
    ...(isPlain ? [] : [beside(["MonomialOrder => ", column(blocks)])]),
  ];
}

export function bracketsText(names: readonly string[], options: readonly string[] = []): string {
  const runs = runsOf(names).map(({ first, last }) => (last ? `${first}..${last}` : first));
  return `[${runs.concat(options).join(", ")}]`;
}

export function bracketsNet(names: readonly string[], options: readonly NetLike[] = []): Net {
  const runs = runsOf(names).map(({ first, last }) =>
    last ? beside([variableNet(first), "..", variableNet(last)]) : variableNet(first),
  );
  return beside(["[", separated([...runs, ...options], ", "), "]"]);
}

export function bracketsTex(names: readonly string[]): string {
  const runs = runsOf(names).map(({ first, last }) => {
    if (!last) return variableTex(first);
    const isPair = names[names.indexOf(first) + 1] === last;
    return `${variableTex(first)},${isPair ? "" : "\\ldots,"}${variableTex(last)}`;
  });
  return `\\left[${runs.join(",")}\\right]`;
}
