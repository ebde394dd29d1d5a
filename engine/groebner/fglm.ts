// The change of order of Faugère, Gianni, Lazard and Mora, for an ideal with finitely many solutions.
import type { Scalar } from "../fields/domain";
import { randomPrimeField } from "../fields/primes";
import { QQ } from "../fields/rationals";
import { RowSpace, solveMatrix, transposeRows } from "../linear/dense";
import { MonomialTable } from "../polynomials/monomial-table";
import type { Poly } from "../polynomials/poly";
import { PolyBuilder } from "../polynomials/poly-builder";
import type { Ring } from "../polynomials/ring";
import { isCertifying, random, reportProgress } from "../runtime/context";
import { checkpoint } from "../runtime/interruption";
import { dividesMonomial } from "../polynomials/monomials";
import { type Image, imageOf, liftToRationals } from "./modular/lifting";
import { reduceModulo } from "./modular/leader";
import { MultiplicationTables, timesVariable } from "./multiplication-tables";

/** A monomial reached from a member of the new staircase, or from nothing in the case of 1. */
interface Visit {
  readonly monomial: Int32Array;
  readonly parent: number;
  readonly variable: number;
}

/** The new staircase and the new leading monomials, both ascending. */
interface Shape {
  readonly stairs: Visit[];
  readonly leads: Visit[];
}

function vectorOf(
  algebra: MultiplicationTables,
  { monomial, parent, variable }: Visit,
  stairVectors: readonly Scalar[][],
): Scalar[] {
  return parent <= 0 ? algebra.classesOf([monomial])[0] : algebra.multiply(stairVectors[parent], variable);
}

function findShape(algebra: MultiplicationTables, target: Ring): { shape: Shape; stairVectors: Scalar[][] } {
  const n = target.variableCount;
  const [stairs, leads, stairVectors]: [Visit[], Visit[], Scalar[][]] = [[], [], []];
  const [span, seen] = [new RowSpace(algebra.ring.domain), new MonomialTable(n)];
  const queue: Visit[] = [{ monomial: new Int32Array(n), parent: -1, variable: 0 }];
  for (let visit = queue.pop(); visit; visit = queue.pop()) {
    checkpoint();
    const { monomial } = visit;
    if (leads.some((lead) => dividesMonomial(lead.monomial, 0, monomial, 0, n))) continue;
    reportProgress(() => `changing the order: ${stairs.length} of ${algebra.dimension} monomials`);
    const vector = stairs.length < algebra.dimension ? vectorOf(algebra, visit, stairVectors) : undefined;
    if (!vector || !span.add(vector)) {
      leads.push(visit);
      continue;
    }
    for (let variable = 0; variable < n; variable++) {
      const [next, known] = [timesVariable(monomial, variable), seen.size];
      if (seen.intern(next, 0) === known) queue.push({ monomial: next, parent: stairs.length, variable });
    }
    queue.sort((a, b) => target.order.compare(b.monomial, 0, a.monomial, 0));
    stairs.push(visit);
    stairVectors.push(vector);
  }
  return { shape: { stairs, leads }, stairVectors };
}

/** Each leading monomial in terms of the new staircase. */
function expressLeads(
  algebra: MultiplicationTables,
  { stairs, leads }: Shape,
  stairVectors: Scalar[][] = [],
): Scalar[][] | undefined {
  while (stairVectors.length < stairs.length)
    stairVectors.push(vectorOf(algebra, stairs[stairVectors.length], stairVectors));
  const leadVectors = leads.map((visit) => vectorOf(algebra, visit, stairVectors));
  const solution = solveMatrix(algebra.ring.domain, transposeRows(stairVectors), transposeRows(leadVectors));
  return solution && transposeRows(solution);
}

/** Undefined unless every expression lies below its leading monomial. */
function assemble(
  target: Ring,
  { stairs, leads }: Shape,
  expressions: readonly (readonly Scalar[])[],
): Poly[] | undefined {
  const { domain, order } = target;
  const basis = leads.map(({ monomial }, k) => {
    const builder = new PolyBuilder(target).addTerm(domain.one, monomial);
    expressions[k].forEach((c, place) => builder.addTerm(domain.neg(c), stairs[place].monomial));
    return builder.build();
  });
  return basis.every((f, k) => order.compare(f.exponents, 0, leads[k].monomial, 0) === 0) ? basis : undefined;
}

/**
 * The lifted polynomials lie in the ideal, as `liftToRationals` checks, and leave a staircase of the right size. So
 * they are the basis, whatever prime suggested the shape.
 */
function changeModularly(
  source: Ring,
  basis: readonly Poly[],
  stairs: MonomialTable,
  target: Ring,
): Poly[] | undefined {
  const drawAlgebra = (): MultiplicationTables | undefined => {
    const ring = source.with({ domain: randomPrimeField(random()) });
    const reduced = reduceModulo(ring, basis);
    return reduced && new MultiplicationTables(ring, reduced, stairs);
  };
  const first = drawAlgebra();
  if (!first) return undefined;
  const { shape } = findShape(first, target);
  const lists = liftToRationals(
    shape.leads.map(() => stairs.size),
    function* (): Generator<Image> {
      for (let strays = 0; strays < 3;) {
        const algebra = drawAlgebra();
        const expressions = algebra && expressLeads(algebra, shape);
        strays = expressions ? 0 : strays + 1;
        if (expressions) yield imageOf(Number(algebra.ring.domain.size), expressions as number[][]);
      }
    },
  );
  return lists && assemble(target, shape, lists);
}

/** From the reduced `basis` over `source`, with its `stairs`, to the reduced basis over `target`. */
export function changeOrder(source: Ring, basis: readonly Poly[], stairs: MonomialTable, target: Ring): Poly[] {
  for (let tries = 0; source.domain === QQ && !isCertifying() && tries < 3; tries++) {
    const lifted = changeModularly(source, basis, stairs, target);
    if (lifted) return lifted;
  }
  const algebra = new MultiplicationTables(source, basis, stairs);
  const { shape, stairVectors } = findShape(algebra, target);
  return assemble(target, shape, expressLeads(algebra, shape, stairVectors) as Scalar[][]) as Poly[];
}
