// The inverse as the kernel of a Jacobian dual matrix: the coefficients of equations of the graph that are linear in x.
import { vanishingCombinations } from "../../algebra/ideals";
import { range } from "../../algebra/ideals/arithmetic";
import { Matrix } from "../../algebra/matrix";
import { syzygies } from "../../algebra/modules/syzygies";
import { normalForms } from "../../groebner";
import { rankOfRows } from "../../linear/dense";
import { sum } from "../../polynomials/addition";
import { sumOfProducts } from "../../polynomials/multiplication";
import type { Poly } from "../../polynomials/poly";
import { Ring } from "../../polynomials/ring";
import { evaluatorAt, transfer } from "../../polynomials/substitution";
import { isCertifying } from "../../runtime/context";
import { UserError } from "../../runtime/errors";
import { areInverse, expectIntegral, inverse, RationalMap, varietyDimension } from "../rational-maps";
import { inverts as composesToIdentity } from "../rational-maps/inversion/certificate";
import { blowUpIdeal, type BlowUpStrategy } from "./blow-up";
import { isBirational, isDominant } from "./fibres";
import { type HyperplaneSearch, inverseFromHyperplanes } from "./hyperplane-images";
import { invariantsOf } from "./invariants";
import { race, type Route, step } from "./race";
import { CONFIDENCE_BITS } from "./repetition";
import { randomAffinePoint, workingField } from "../working-field";

/** Up to this many monomials, interpolating an inverse costs less than finding the linear syzygies of dense forms. */
const FEW_UNKNOWNS = 130;

type Rows = readonly (readonly Poly[])[];

/** From equations in a ring with the variables of the source and then those of the target. */
function dualRows({ source, target }: RationalMap, equations: readonly Poly[]): Poly[][] {
  const n = source.variableCount;
  const places = range(n + target.variableCount).map((v) => Math.max(-1, v - n));
  const inSource = places.map((place) => (place < 0 ? 1 : 0));
  return equations
    .filter((f) => f.weightedDegree(inSource) === 1)
    .map((f) => source.names.map((_, v) => transfer(f.derivative(v), target, places)));
}

/** The rows from the linear syzygies, if they leave only the point itself at the image of some point. */
function determiningRows(map: RationalMap): Rows | undefined {
  const { source, forms } = map;
  if (source.isQuotient) return undefined;
  const n = source.variableCount;
  const ring = Ring.scratch(source.domain, n + forms.length);
  const products = sum(ring, ring.variables.slice(0, n)).mul(sum(ring, ring.variables.slice(n)));
  const values = range(products.termCount).map((term) => {
    const monomial = products.monomial(term);
    return source.variables[monomial.indexOf(1)].mul(forms[monomial.lastIndexOf(1) - n]);
  });
  const rows = dualRows(map, vanishingCombinations(products, values));
  const { field, convert } = workingField(source.domain, forms.concat(rows.flat()));
  const { coordinates } = randomAffinePoint(Ring.scratch(field, source.variableCount));
  const valueOf = evaluatorAt(field, forms.map(evaluatorAt(field, coordinates, convert)), convert);
  const constants = rows.map((row) => row.map(valueOf));
  return rankOfRows(field, constants) >= source.variableCount - 1 ? rows : undefined;
}

function areKilled({ target }: RationalMap, rows: Rows, forms: readonly Poly[]): boolean {
  const { ambient, relations } = target;
  const product = (row: readonly Poly[]): Poly =>
    sumOfProducts(
      ambient,
      row.map((f, v) => [f.lift(), forms[v].lift()]),
    );
  return normalForms(ambient, relations, rows.map(product)).every((f) => f.isZero());
}

/** Whether forms invert a map that has determining rows. Unless certifying, G(F(p)) is compared with random points p. */
function inverts(map: RationalMap, rows: Rows, forms: readonly Poly[]): boolean {
  const { domain } = map.source;
  const degree = 1 + map.formDegree * forms.reduce((most, f) => Math.max(most, f.totalDegree()), 0);
  const bits = Math.log2(Number(domain.size ?? 0) / degree);
  if (isCertifying() || bits < 2) return areKilled(map, rows, forms);
  return range(Math.ceil(CONFIDENCE_BITS / bits)).every(() => {
    const { coordinates } = randomAffinePoint(map.source);
    const back = forms.map(evaluatorAt(domain, map.forms.map(evaluatorAt(domain, coordinates))));
    return rankOfRows(domain, [coordinates, back]) <= 1;
  });
}

/** A vector of least degree in the kernel, which has rank 1 once the map is known to be birational. */
function kernelVector({ source, target }: RationalMap, rows: Rows): readonly Poly[] {
  const [weight] = target.weights;
  const rowDegrees = rows.map((row) =>
    target.degrees[0].map((d) => -d * Math.max(0, ...row.map((f) => f.totalDegree()))),
  );
  const columnDegrees = source.names.map(() => target.zeroDegree);
  const matrix = new Matrix(target, rows, rowDegrees, columnDegrees);
  // The kernel is not zero, so some degree has a vector.
  for (let degree = 1; ; degree = Math.ceil(1.3 * degree)) {
    const kernel = syzygies(matrix, { degreeLimit: degree * weight, allowRedundant: true });
    if (kernel.columnCount > 0) return kernel.column(0);
  }
}

function expectDominant(map: RationalMap): void {
  expectIntegral(map.source, "source");
  if (varietyDimension(map.source) !== varietyDimension(map.target)) {
    throw new UserError("the map is not birational: its source and its target have different dimensions");
  }
  if (!isDominant(map)) throw new UserError("the map is not birational: it is not dominant");
}

/** Rows that determine a point from its image prove that the map is birational onto that image. */
function provedRows(map: RationalMap): Rows | undefined {
  const rows = determiningRows(map);
  if (!rows) return undefined;
  invariantsOf(map).degree.set(1n, true);
  expectDominant(map);
  return rows;
}

export function declareInverses(map: RationalMap, other: RationalMap, isProved = isCertifying()): RationalMap {
  other.known.inverse.set(map, isProved);
  return map.known.inverse.set(other, isProved);
}

const withForms = (map: RationalMap, forms: readonly Poly[]): RationalMap =>
  declareInverses(map, new RationalMap(map.target, map.source, forms));

/** For dense forms with an inverse of low degree. A left inverse proves the map birational onto its image. */
function smallInverse(map: RationalMap): RationalMap | undefined {
  const { source, target, forms } = map;
  const isDense = forms.every((f) => f.termCount > 2 * source.variableCount);
  if (!isDense || isCertifying() || varietyDimension(source) !== varietyDimension(target)) return undefined;
  const guess = inverseFromHyperplanes(map, { mostUnknowns: FEW_UNKNOWNS });
  if (!guess?.isUnique || !composesToIdentity(map, guess.forms)) return undefined;
  invariantsOf(map).degree.set(1n, false);
  if (target.isQuotient) expectDominant(map);
  return withForms(map, guess.forms);
}

/** The method of Russo and Simis, for a map from projective space with enough linear syzygies. */
export function* byLinearSyzygies(map: RationalMap): Route<RationalMap> {
  const rows = yield* step(() => provedRows(map));
  if (!rows) return undefined;
  const isDense = rows.flat().some((f) => f.termCount > 2);
  const guess = isDense ? yield* step(() => inverseFromHyperplanes(map)) : undefined;
  if (guess?.isUnique && (yield* step(() => inverts(map, rows, guess.forms)))) return withForms(map, guess.forms);
  return withForms(map, yield* step(() => kernelVector(map, rows)));
}

/** The general method: the equations of the graph that are linear in x always suffice (Simis 2004). */
export function inverseFromGraph(map: RationalMap, strategy: BlowUpStrategy): RationalMap {
  expectDominant(map);
  if (!isBirational(map, strategy)) throw new UserError("the map is not birational: its degree is not 1");
  const rows = dualRows(map, blowUpIdeal(map.source, map.forms, strategy).basis());
  return withForms(map, kernelVector(map, rows));
}

export function inverseMap(map: RationalMap, strategy?: BlowUpStrategy): RationalMap {
  if (strategy) return inverseFromGraph(map, strategy);
  const favourite = byLinearSyzygies(map);
  const quick = map.known.inverse.peek() ?? smallInverse(map);
  return quick ?? (race([favourite, step(() => inverse(map))], favourite) as RationalMap);
}

/** The inverse from images of hyperplanes where that method applies, and otherwise by `inverseMap`. It is checked. */
export function inverseBySections(map: RationalMap, search: HyperplaneSearch): RationalMap {
  const rows = provedRows(map);
  if (!rows) expectDominant(map);
  const guess = inverseFromHyperplanes(map, search)?.forms;
  const isInverse = (forms: readonly Poly[]): boolean =>
    rows ? inverts(map, rows, forms) : areInverse(map, new RationalMap(map.target, map.source, forms));
  const found = guess && isInverse(guess) ? withForms(map, guess) : inverseMap(map);
  if (search.degree !== undefined && found.formDegree > search.degree) {
    throw new UserError(`the inverse has no forms of degree ${search.degree}: they have degree ${found.formDegree}`);
  }
  return found;
}
