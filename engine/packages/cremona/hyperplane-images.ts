// If G inverts F then G(F(x)) = h(x) x, so the image of each hyperplane lies on a member of the system of G.
// One such member gives the values of h, and those give G by interpolation.
import { range } from "../../algebra/ideals/arithmetic";
import { monomialsAtImage } from "../../algebra/ideals/image-values";
import type { Domain, Scalar } from "../../fields/domain";
import { kernelBasis, solveMatrix, transposeRows } from "../../linear/dense";
import type { Poly } from "../../polynomials/poly";
import { random } from "../../runtime/context";
import { type RationalMap, standardForms } from "../rational-maps";

export interface HyperplaneSearch {
  /** The only degree to try. By default the degrees are tried from 1 up. */
  readonly degree?: number;
  /** How many hyperplanes must have their image on a form of a degree before that degree is used. */
  readonly hyperplanes?: number;
  /** The search ends at the first degree with more monomials. */
  readonly mostUnknowns?: number;
  readonly onStep?: (done: number, count: number) => void;
}

export interface Candidate {
  readonly forms: readonly Poly[];
  /** Whether the inverse has no other representative of this degree. */
  readonly isUnique: boolean;
}

const SMALLEST_FIELD = 100n;
const MOST_UNKNOWNS = 1500;
const LARGEST_DEGREE = 12;
const SPARE_POINTS = 8;

function dot(field: Domain, a: readonly Scalar[], b: readonly Scalar[]): Scalar {
  return a.reduce((total, c, i) => field.add(total, field.mul(c, b[i])), field.zero);
}

function candidateOfDegree(map: RationalMap, monomials: Poly, search: HyperplaneSearch): Candidate | undefined {
  const { domain, variableCount } = map.source;
  const rowAt = monomialsAtImage(map.forms, monomials);
  const draw = (count: number): Scalar[] => range(count).map(() => domain.random(random()));
  const samples = range(monomials.termCount + SPARE_POINTS);
  const count = Math.max(1, search.hyperplanes ?? 1);
  let [slope, members]: [Scalar[], Scalar[][]] = [[], []];
  for (let done = 0; done < count; done++) {
    slope = draw(variableCount - 1);
    const onHyperplane = samples.map(() => draw(slope.length)).map((free) => [...free, dot(domain, slope, free)]);
    members = kernelBasis(domain, onHyperplane.map(rowAt));
    if (members.length === 0) return undefined;
    search.onStep?.(done + 1, count);
  }
  // The points lie where the equation of the last hyperplane is 1, so the member's value there is that of h.
  const points = samples
    .map(() => draw(slope.length))
    .map((p) => [...p, domain.add(dot(domain, slope, p), domain.one)]);
  const rows = points.map(rowAt);
  const values = points.map((point, s) => {
    const h = dot(domain, rows[s], members[0]);
    return point.map((c) => domain.mul(c, h));
  });
  const solution = solveMatrix(domain, rows, values);
  if (!solution) return undefined;
  const forms = transposeRows(solution).map((row) => monomials.mapCoefficients(map.target, (_, term) => row[term]));
  const lead = forms.find((f) => !f.isZero())?.leadCoefficient;
  if (lead === undefined) return undefined;
  return { forms: forms.map((f) => f.scale(domain.inverse(lead))), isUnique: members.length === 1 };
}

/** Whether the map is from a projective space over a finite field that has enough points. */
export function allowsHyperplanes({ source: { isQuotient, domain }, formDegree }: RationalMap): boolean {
  return !isQuotient && formDegree > 0 && domain.size !== undefined && domain.size >= SMALLEST_FIELD;
}

/** Forms that probably invert a birational map from a projective space over a finite field. The caller checks them. */
export function inverseFromHyperplanes(map: RationalMap, search: HyperplaneSearch = {}): Candidate | undefined {
  if (!allowsHyperplanes(map)) return undefined;
  for (let degree = search.degree ?? 1; degree <= (search.degree ?? LARGEST_DEGREE); degree++) {
    const monomials = standardForms(map.target, degree);
    if (monomials.termCount > (search.mostUnknowns ?? MOST_UNKNOWNS)) return undefined;
    const candidate = candidateOfDegree(map, monomials, search);
    if (candidate) return candidate;
  }
  return undefined;
}
