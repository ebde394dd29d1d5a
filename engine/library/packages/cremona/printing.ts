// The printed forms of a RationalMap. They show what has been proved about it so far.
import { Ideal } from "../../../algebra/ideal";
import { degree as degreeOf, dimension } from "../../../algebra/ideals";
import { formsWithin } from "../../../language/printing/text";
import { expectProjectiveScheme } from "../../../packages/cremona/characteristic-classes";
import { invariantsOf } from "../../../packages/cremona/invariants";
import { MultiprojectiveMap } from "../../../packages/cremona/multiprojective";
import { RationalMap } from "../../../packages/rational-maps";
import type { Poly } from "../../../polynomials/poly";
import { Ring } from "../../../polynomials/ring";
import { transfer } from "../../../polynomials/substitution";
import { certified } from "../../../runtime/context";
import {
  beside,
  type Declaration,
  declareType,
  extend,
  externalOf,
  kindOf,
  List,
  Net,
  netOf,
  operator,
  registerClass,
  separated,
  stack,
  string,
  textOf,
  types,
  type Traits,
} from "../../declare";
import { idealKind } from "../../ideals/values";
import { definingIdeal, polyNet, polyTex, polyText, variablesOf } from "../../rings/api";
import { rationalMapKind, rationalMapType } from "../rational-maps/kinds";
import { multiprojectiveType, projectiveSpace } from "./shared";
import { longName, shortName, spacesOf } from "./variety-names";

type AnyMap = RationalMap | MultiprojectiveMap;

interface Proved {
  readonly isDominant?: boolean;
  readonly isBirational?: boolean;
  readonly hasInverse?: boolean;
  readonly degree?: bigint;
  readonly degrees?: readonly bigint[];
}

function provedOf(map: AnyMap): Proved {
  if (map instanceof MultiprojectiveMap) return map.isBlowDown ? { isDominant: true, isBirational: true } : {};
  const [known, inverse] = [invariantsOf(map), map.known.inverse.peek()];
  const image = map.known.image.peek();
  return certified(() => {
    const isBirational = inverse ? true : known.isBirational.peek();
    const isDominant = isBirational || (known.isDominant.peek() ?? image?.isZero());
    const degrees = known.degrees.peek() ?? (inverse && invariantsOf(inverse).degrees.peek()?.toReversed());
    return { isBirational, isDominant, hasInverse: inverse !== undefined, degree: known.degree.peek(), degrees };
  });
}

function summary(map: AnyMap): string {
  const { isDominant, isBirational, degrees } = provedOf(map);
  const [from, to] = [shortName(map.source), shortName(map.target)];
  const degree = map instanceof RationalMap ? map.formDegree : 0;
  const adjective = ["", "linear ", "quadratic ", "cubic "][degree] ?? "";
  if (isBirational && map.source.relations.length + map.target.relations.length === 0) {
    if (degree === 1) return `projective transformation of ${from}`;
    if (!degrees || degrees.length < 3) return `${adjective}Cremona transformation of ${from}`;
    return `Cremona transformation of ${from} of type (${degrees[1]},${degrees.at(-2)})`;
  }
  return `${adjective}${isBirational ? "birational" : isDominant ? "dominant rational" : "rational"} map from ${from} to ${to}`;
}

function column(forms: readonly Poly[], budget: number): Net {
  const nets = formsWithin(forms, budget, polyNet, (net) => net.area);
  const lines = nets.flatMap((net, i) => (i < forms.length - 1 ? [beside([" ", net, ","]), ""] : [beside([" ", net])]));
  return stack(["{", ...lines, ...(nets.length < forms.length ? [" ..."] : []), "}"]);
}

function varietyNet(ring: Ring, budget: number): Net {
  const field = netOf(Ring.constants(ring.domain));
  const variables = variablesOf(ring).map((variable) => netOf(variable));
  const spaces = spacesOf(ring).map((space) => {
    const coordinates = space.map((v) => variables[v] ?? ring.names[v]);
    return beside(["Proj(", field, "[", separated(coordinates, ", "), "])"]);
  });
  const ambient = separated(spaces, " x ");
  if (ring.relations.length === 0) return ambient;
  return stack([beside(["subvariety of ", ambient, " defined by"]), column(definingIdeal(ring).generators, budget)]);
}

function mapNet({ source, target, forms }: AnyMap, budget: number): Net {
  return stack([
    "-- rational map --",
    beside(["source: ", varietyNet(source, budget / 4)]),
    beside(["target: ", varietyNet(target, budget / 4)]),
    beside(["defining forms: ", column(forms, budget / 2)]),
  ]);
}

function baseLocusLines(map: RationalMap): string[] {
  const [all, base] = [map.known.representatives.peek(), invariantsOf(map).baseLocus.peek()];
  const degrees = all?.map((forms) => `{${forms.find((f) => !f.isZero())?.totalDegree()}}`) ?? [];
  const withDegrees = degrees.length > 1 ? `, with degrees (${degrees.join()})` : "";
  const lines = all ? [`number of minimal representatives: ${all.length}${withDegrees}`] : [];
  if (!base) return lines;
  const size = Math.max(-1, dimension(base) - 1);
  return [...lines, `dimension base locus: ${size}`, ...(size < 0 ? [] : [`degree base locus: ${degreeOf(base)}`])];
}

function description(map: AnyMap): Net {
  const { isDominant, isBirational, hasInverse, degree, degrees } = provedOf(map);
  const isOrdinary = map instanceof RationalMap;
  const image = isOrdinary && isDominant === false ? map.known.image.peek() : undefined;
  const multidegree = map.forms.find((f) => !f.isZero())?.degree();
  const lines = [
    isOrdinary
      ? `rational map defined by forms of degree ${map.formDegree}`
      : `rational map defined by multiforms of degree {${multidegree?.join(", ")}}`,
    `source variety: ${longName(Ideal.defining(map.source))}`,
    `target variety: ${longName(Ideal.defining(map.target))}`,
    image && `image: ${longName(image)}`,
    isDominant !== undefined && `dominance: ${isDominant}`,
    isBirational !== undefined &&
      `birationality: ${isBirational}${hasInverse ? " (the inverse map is already calculated)" : ""}`,
    degree !== undefined && !isBirational && `degree of map: ${degree}`,
    degrees && `projective degrees: {${degrees.join(", ")}}`,
    ...(isOrdinary ? baseLocusLines(map) : []),
    `coefficient ring: ${textOf(Ring.constants(map.source.domain))}`,
  ];
  return stack(lines.filter((line) => typeof line === "string"));
}

/** A script that builds both rings in local variables. */
function selfContained({ source, target, forms }: RationalMap): string {
  const written = (all: readonly Poly[], base: string): string =>
    all
      .map((f) => polyText(transfer(f, projectiveSpace(source.domain, base, f.ring.variableCount)), Infinity))
      .join(", ");
  const ringText = (ring: Ring, name: string, base: string): string =>
    `${base} := local ${base}; ${name} := K[${base}_0..${base}_${ring.variableCount - 1}]; ` +
    (ring.isQuotient ? `${name} = ${name}/ideal(${written(ring.relations, base)}); ` : "");
  const rings =
    source === target
      ? `${ringText(source, "R", "x")}S := R; `
      : ringText(source, "R", "x") + ringText(target, "S", "y");
  const field = externalOf(Ring.constants(source.domain));
  return `(() -> (K := ${field}; ${rings}rationalMap(R, S, {${written(forms, "x")}})))()`;
}

function traits<T extends AnyMap>(type: typeof rationalMapType): Traits<T> {
  const formsAs = (map: T, budget: number, form: (f: Poly, budget: number) => string): string[] =>
    formsWithin(map.forms, budget, form, (text) => text.length);
  return {
    type,
    text: (map, budget) =>
      `rationalMap(map(${textOf(map.source, budget)},${textOf(map.target, budget)},{${formsAs(map, budget, polyText).join(", ")}}))`,
    inline: (map, budget) => `rational map (${formsAs(map, budget, polyText).join(" : ")})`,
    tex: (map, budget) => {
      const forms = formsAs(map, budget, polyTex);
      const rest = forms.length < map.forms.length ? " : \\cdots" : "";
      return `\\text{${summary(map).replaceAll(/PP\^(\d+)/g, "$\\mathbb{P}^{$1}$")}}\\colon\\ \\left(${forms.join(" : ")}${rest}\\right)`;
    },
    net: mapNet,
    describe: description,
    typeLine: (map) => `${type.name} (${summary(map)})`,
    typeLineWhenSilent: true,
  };
}

registerClass(RationalMap, { ...traits(rationalMapType), external: selfContained });
registerClass(MultiprojectiveMap, traits(multiprojectiveType));

export const printing: Declaration[] = [
  declareType(
    rationalMapType,
    "A rational map between projective varieties. It keeps what is found out about it, which `describe` shows.",
  ),
  declareType(
    multiprojectiveType,
    "A map from a subvariety of a product of projective spaces, as `graph` and `segre` make.",
  ),
  extend("expression").on(
    [rationalMapKind],
    kindOf(List, types.Expression),
    "The kind of map, in words.",
    (map) => new List(types.Holder, [Net.of(summary(map))]),
  ),
  operator("?").on([idealKind], string, "A projective scheme in words.", (I) => {
    expectProjectiveScheme(I);
    return longName(I);
  }),
];
