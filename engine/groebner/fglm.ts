// The change of order of Faugère, Gianni, Lazard and Mora, for an ideal with finitely many solutions.
import type { Scalar } from "../fields/domain";
import { randomPrimeField } from "../fields/primes";
import { QQ } from "../fields/rationals";
import { RowSpace, solveMatrix, transposeRows } from "../linear/dense";
import { addMultiple } from "../linear/dense/rows";
import { Divisors } from "../polynomials/division";
import { MonomialTable } from "../polynomials/monomial-table";
import type { Poly } from "../polynomials/poly";
import { PolyBuilder } from "../polynomials/poly-builder";
import type { Ring } from "../polynomials/ring";
import { isCertifying, random, reportProgress } from "../runtime/context";
import { checkpoint } from "../runtime/interruption";
import { dividesMonomial } from "../polynomials/monomials";
import { type Image, imageOf, liftToRationals } from "./modular/lifting";
import { reduceModulo } from "./modular/leader";
import { normalForms } from "./normal-forms";

function times(monomial: Int32Array, variable: number): Int32Array {
  const product = monomial.slice();
  product[variable]++;
  return product;
}

/** The monomials outside the initial ideal, with 1 first, or undefined if there are more than `most`. */
export function staircase(ring: Ring, basis: readonly Poly[], most: number): MonomialTable | undefined {
  const n = ring.variableCount;
  const [table, leads] = [new MonomialTable(n), new Divisors(basis)];
  table.intern(new Int32Array(n), 0);
  for (let id = 0; id < table.size; id++) {
    checkpoint();
    if (table.size > most) return undefined;
    for (let v = 0; v < n; v++) {
      const next = times(table.words.subarray(id * n, (id + 1) * n), v);
      if (!leads.divideMonomial(next, 0)) table.intern(next, 0);
    }
  }
  return table;
}

/** The quotient as a vector space on the staircase, with multiplication by each variable worked out on demand. */
class QuotientAlgebra {
  /** For each staircase monomial, the place of its product, or else that product's coordinates. */
  private readonly products: (number | Scalar[])[][] = [];

  constructor(
    readonly ring: Ring,
    private readonly basis: readonly Poly[],
    private readonly stairs: MonomialTable,
  ) {}

  get dimension(): number {
    return this.stairs.size;
  }

  coordinates(monomials: readonly Int32Array[]): Scalar[][] {
    const polynomials = monomials.map((monomial) => this.ring.monomial(monomial));
    return normalForms(this.ring, this.basis, polynomials).map((f) => {
      checkpoint();
      const vector = this.zeros();
      f.coefficients.forEach((c, term) => (vector[this.stairs.find(f.exponents, term * this.stairs.width)] = c));
      return vector;
    });
  }

  multiply(vector: readonly Scalar[], variable: number): Scalar[] {
    const { domain } = this.ring;
    const result = this.zeros();
    (this.products[variable] ??= this.productsBy(variable)).forEach((product, k) => {
      if (typeof product === "number") result[product] = domain.add(result[product], vector[k]);
      else addMultiple(domain, result, vector[k], product);
    });
    return result;
  }

  private zeros(): Scalar[] {
    return new Array<Scalar>(this.dimension).fill(this.ring.domain.zero);
  }

  private productsBy(variable: number): (number | Scalar[])[] {
    const { words, width, size } = this.stairs;
    const monomials = Array.from({ length: size }, (_, id) =>
      times(words.subarray(id * width, (id + 1) * width), variable),
    );
    const places = monomials.map((monomial) => this.stairs.find(monomial, 0));
    const outside = this.coordinates(monomials.filter((_, id) => places[id] < 0)).reverse();
    return places.map((place) => (place >= 0 ? place : (outside.pop() as Scalar[])));
  }
}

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
  algebra: QuotientAlgebra,
  { monomial, parent, variable }: Visit,
  stairVectors: readonly Scalar[][],
): Scalar[] {
  return parent <= 0 ? algebra.coordinates([monomial])[0] : algebra.multiply(stairVectors[parent], variable);
}

function findShape(algebra: QuotientAlgebra, target: Ring): { shape: Shape; stairVectors: Scalar[][] } {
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
      const [next, known] = [times(monomial, variable), seen.size];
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
  algebra: QuotientAlgebra,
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
  const drawAlgebra = (): QuotientAlgebra | undefined => {
    const ring = source.with({ domain: randomPrimeField(random()) });
    const reduced = reduceModulo(ring, basis);
    return reduced && new QuotientAlgebra(ring, reduced, stairs);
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
  const algebra = new QuotientAlgebra(source, basis, stairs);
  const { shape, stairVectors } = findShape(algebra, target);
  return assemble(target, shape, expressLeads(algebra, shape, stairVectors) as Scalar[][]) as Poly[];
}
