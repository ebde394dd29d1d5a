// The change of order for a curve that is finite over its last variable z. The quotient is then a module over K[z], and
// a Lex basis lists its linear relations: FGLM with polynomials as scalars, where F4 takes one step for each degree.
import type { Scalar } from "../fields/domain";
import { type Univariate, UnivariateRing } from "../fields/univariate/univariate-ring";
import { MonomialTable } from "../polynomials/monomial-table";
import { dividesMonomial } from "../polynomials/monomials";
import type { Poly } from "../polynomials/poly";
import { PolyBuilder } from "../polynomials/poly-builder";
import type { Ring } from "../polynomials/ring";
import { reportProgress } from "../runtime/context";
import { checkpoint } from "../runtime/interruption";
import { staircase, timesVariable } from "./multiplication-tables";
import { normalForms } from "./normal-forms";

const LARGEST_RANK = 400;
/** The polynomials in z are dense, which a sparse input of high degree would not repay. */
const LARGEST_DEGREE = 400;

/** A vector over K[z]. Missing entries are zero. */
type Entries = (Scalar[] | undefined)[];

interface Row {
  /** On the generators of the module. */
  readonly value: Entries;
  /** The combination of the visited monomials that has this value. */
  readonly origin: Entries;
}

/** Subtracts `factor * source` in place. */
function subtractMultiple(line: UnivariateRing, target: Entries, factor: Univariate, source: Entries): void {
  const { domain } = line;
  source.forEach((entry, j) => {
    if (!entry?.length) return;
    checkpoint();
    const sum = (target[j] ??= []);
    while (sum.length < entry.length + factor.length - 1) sum.push(domain.zero);
    if (factor.length > 2) line.mul(factor, entry).forEach((c, k) => (sum[k] = domain.sub(sum[k], c)));
    else
      factor.forEach((c, shift) => {
        for (let k = 0; k < entry.length; k++) sum[k + shift] = domain.sub(sum[k + shift], domain.mul(c, entry[k]));
      });
    line.trim(sum);
  });
}

/** Independent rows in weak Popov form (Mulders and Storjohann): each has its highest entry in a place of its own. */
class ReducedRows {
  private readonly byPivot = new Map<number, Row>();

  constructor(private readonly line: UnivariateRing) {}

  /** The steps are invertible, so if the rows become dependent, the origin that is returned generates their relations. */
  add(given: Row): Entries | undefined {
    // Each step lowers the degree of a row, or moves its pivot to an earlier place.
    for (let row = given; ;) {
      let [pivot, length] = [-1, 1];
      row.value.forEach((entry, j) => {
        if (entry && entry.length >= length) [pivot, length] = [j, entry.length];
      });
      if (pivot < 0) return row.origin;
      let other = this.byPivot.get(pivot);
      if (!other || length < (other.value[pivot] as Scalar[]).length) {
        this.byPivot.set(pivot, row);
        if (!other) return undefined;
        [row, other] = [other, row];
      }
      const factor = this.line.quotient(row.value[pivot] as Scalar[], other.value[pivot] as Scalar[]);
      subtractMultiple(this.line, row.value, factor, other.value);
      subtractMultiple(this.line, row.origin, factor, other.origin);
    }
  }
}

/** The monomials without z that generate the module, if the graded basis shows that there are few. */
function moduleGenerators(source: Ring, basis: readonly Poly[]): MonomialTable | undefined {
  if (basis.some((f) => f.totalDegree() > LARGEST_DEGREE)) return undefined;
  return staircase(source, [...basis, source.variable(source.variableCount - 1)], LARGEST_RANK);
}

function entriesOf(f: Poly, generators: MonomialTable): Entries {
  const entries: Entries = [];
  const z = f.ring.variableCount - 1;
  f.coefficients.forEach((c, term) => {
    const monomial = f.monomial(term);
    const entry = (entries[generators.find(monomial.with(z, 0), 0)] ??= []);
    while (entry.length <= monomial[z]) entry.push(f.ring.domain.zero);
    entry[monomial[z]] = c;
  });
  return entries;
}

/** For each generator that a power of z carries into the initial ideal, the relation that says so. */
function moduleRelations(source: Ring, basis: readonly Poly[], generators: MonomialTable): Poly[] {
  const z = source.variableCount - 1;
  const leads = Array.from({ length: generators.size }, (_, id) => {
    const monomial = generators.words.slice(id * (z + 1), (id + 1) * (z + 1));
    const powers = basis.filter((f) => dividesMonomial(f.exponents, 0, monomial, 0, z)).map((f) => f.exponents[z]);
    return powers.length > 0
      ? [
          source.monomial(
            monomial.with(
              z,
              powers.reduce((a, b) => Math.min(a, b)),
            ),
          ),
        ]
      : [];
  }).flat();
  return normalForms(source, basis, leads).map((remainder, k) => leads[k].sub(remainder));
}

/** Whether the order looks at the last variable only when all others agree. */
function comparesLastVariableLast({ order, variableCount }: Ring): boolean {
  return order.rows.slice(0, -1).every(({ start, weights }) => !weights[variableCount - 1 - start]);
}

/** From the reduced graded `basis` over `source` to the reduced basis over `target`; undefined unless the method applies. */
export function changeOrderOfCurve(source: Ring, basis: readonly Poly[], target: Ring): Poly[] | undefined {
  const { domain, order, variableCount: n } = target;
  const z = n - 1;
  const applies = domain.size !== undefined && comparesLastVariableLast(target) && order.rows.at(-1)?.start === z;
  const generators = applies ? moduleGenerators(source, basis) : undefined;
  if (!generators) return undefined;
  const line = UnivariateRing.over(domain);
  const rows = new ReducedRows(line);
  for (const f of moduleRelations(source, basis, generators)) rows.add({ value: entriesOf(f, generators), origin: [] });

  const visited: { monomial: Int32Array; relation: Entries | undefined }[] = [];
  const [result, seen] = [[] as Poly[], new MonomialTable(n)];
  const isMultiple = (m: Int32Array): boolean => result.some((f) => dividesMonomial(f.exponents, 0, m, 0, n));
  const queue: { monomial: Int32Array; element: Poly }[] = [{ monomial: new Int32Array(n), element: source.one }];
  // Each variable is integral over K[z], so one of its powers becomes a leading monomial and the walk ends.
  for (let visit = queue.pop(); visit; visit = queue.pop()) {
    const { monomial } = visit;
    if (isMultiple(monomial)) continue;
    const place = visited.length;
    reportProgress(() => `changing the order of a curve: ${place} monomials`);
    const [element] = normalForms(source, basis, [visit.element]);
    const origin: Entries = [];
    origin[place] = [domain.one];
    const relation = rows.add({ value: entriesOf(element, generators), origin });
    for (let j = place - 1; relation && j >= 0; j--) {
      const earlier = visited[j].relation;
      const factor = earlier ? line.quotient(relation[j] ?? [], earlier[j] as Scalar[]) : [];
      if (earlier && factor.length > 0) subtractMultiple(line, relation, factor, earlier);
    }
    visited.push({ monomial, relation });
    if (relation && !isMultiple(monomial.with(z, (relation[place] as Scalar[]).length - 1))) {
      const builder = new PolyBuilder(target);
      relation.forEach((entry, j) => entry?.forEach((c, k) => builder.addTerm(c, visited[j].monomial.with(z, k))));
      result.push(builder.build().monic());
    }
    for (let v = 0; v < z; v++) {
      const [next, known] = [timesVariable(monomial, v), seen.size];
      if (seen.intern(next, 0) === known) queue.push({ monomial: next, element: element.mul(source.variable(v)) });
    }
    queue.sort((a, b) => order.compare(b.monomial, 0, a.monomial, 0));
  }
  return result;
}
