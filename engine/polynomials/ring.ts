import { checkpoint } from "../runtime/interruption";
import type { Domain, Scalar } from "../fields/domain";
import { LimitError, UserError } from "../runtime/errors";
import { limits } from "../runtime/limits";
import { Divisors } from "./division";
import { type Degree, dot, findHeft } from "./grading";
import { MonomialOrder } from "./monomial-order";
import { exponentOverflow, type Exponents } from "./monomials";
import { Poly } from "./poly";

export interface RingOptions {
  /** One degree for each variable; by default all are {1}. */
  readonly degrees?: readonly Degree[];
  /** Needed only when there are no variables. */
  readonly degreeLength?: number;
  readonly heft?: Degree;
  /** By default GRevLex, weighted by the grading. */
  readonly order?: MonomialOrder;
}

const constantRings = new WeakMap<Domain, Ring>();

/**
 * A polynomial ring over a `Domain`, or a quotient of one. Rings are compared by identity. A tower is stored flat,
 * and a field is a ring with no variables.
 */
export class Ring {
  readonly variableCount: number;
  readonly order: MonomialOrder;
  readonly degrees: readonly Degree[];
  readonly degreeLength: number;
  /** A linear form that is positive on the degree of every variable, if there is one. */
  readonly heft: Degree | undefined;
  /** A positive weight for each variable: its degree under `heft`, or 1 when there is none. */
  readonly weights: readonly number[];
  /** The polynomial ring of which this is a quotient; a polynomial ring is its own. */
  readonly ambient: Ring;
  /** The reduced Gröbner basis of the defining ideal, in `ambient`. */
  readonly relations: readonly Poly[];
  /** Generators of the same ideal, often far smaller than its basis. A map is well defined if it kills these. */
  readonly equations: readonly Poly[];
  readonly zero: Poly;
  private readonly reducer: Divisors | undefined;
  private unity: Poly | undefined;
  private generators: readonly Poly[] | undefined;

  constructor(
    readonly domain: Domain,
    readonly names: readonly string[],
    options: RingOptions = {},
    quotientOf?: { readonly ambient: Ring; readonly relations: readonly Poly[]; readonly equations?: readonly Poly[] },
  ) {
    if (names.length > limits.variables) throw new LimitError(`a ring may have at most ${limits.variables} variables`);
    this.variableCount = names.length;
    this.degrees = options.degrees ?? names.map(() => [1]);
    this.degreeLength = this.degrees[0]?.length ?? options.degreeLength ?? 1;
    if (this.degrees.length !== names.length || this.degrees.some((degree) => degree.length !== this.degreeLength)) {
      throw new UserError("expected one degree for each variable, all of the same length");
    }
    const heft = (this.heft = options.heft ?? findHeft(this.degrees, this.degreeLength));
    this.weights = this.degrees.map((degree) => (heft ? dot(heft, degree) : 1));
    if (this.weights.some((weight) => !(weight > 0)))
      throw new UserError("expected a heft vector positive on all degrees");
    this.order = options.order ?? MonomialOrder.grevlex(this.weights);
    if (this.order.variableCount !== names.length) throw new UserError("expected an order on all of the variables");
    this.ambient = quotientOf?.ambient ?? this;
    this.relations = quotientOf?.relations ?? [];
    this.equations = quotientOf?.equations ?? this.relations;
    this.reducer = this.relations.length > 0 ? new Divisors(this.relations) : undefined;
    this.zero = new Poly(this, [], new Int32Array(0));
  }

  /** The domain itself as a ring, the same object at each call. */
  static constants(domain: Domain): Ring {
    const ring = constantRings.get(domain) ?? new Ring(domain, [], { degreeLength: 0 });
    constantRings.set(domain, ring);
    return ring;
  }

  /** A ring for intermediate work, whose variables no user sees. */
  static scratch(domain: Domain, variableCount: number, options: RingOptions = {}): Ring {
    const names = Array.from({ length: variableCount }, (_, v) => `p_${v}`);
    return new Ring(domain, names, options);
  }

  get isQuotient(): boolean {
    return this.ambient !== this;
  }

  /** Whether every variable has degree {1}. */
  get isStandardGraded(): boolean {
    return this.degreeLength === 1 && this.degrees.every(([degree]) => degree === 1);
  }

  get zeroDegree(): Degree {
    return new Array<number>(this.degreeLength).fill(0);
  }

  get one(): Poly {
    return (this.unity ??= this.constant(this.domain.one));
  }

  get variables(): readonly Poly[] {
    return (this.generators ??= this.names.map((_, v) => this.variable(v)));
  }

  /** The quotient of `ambient` by the ideal with this reduced Gröbner basis. */
  modulo(relations: readonly Poly[], equations = relations): Ring {
    return new Ring(this.domain, this.names, this, { ambient: this.ambient, relations, equations });
  }

  /** A polynomial ring like `ambient`, with some of its data changed. */
  with(changes: RingOptions & { readonly domain?: Domain }): Ring {
    const { degrees, degreeLength, heft, order } = this;
    const kept = changes.degrees ? { order } : { degrees, degreeLength, heft, order };
    return new Ring(changes.domain ?? this.domain, this.names, { ...kept, ...changes });
  }

  variable(index: number): Poly {
    if (index % 256 === 255) checkpoint();
    const exponents = new Int32Array(this.variableCount);
    exponents[index] = 1;
    return this.normalize(new Poly(this, [this.domain.one], exponents));
  }

  constant(value: Scalar): Poly {
    if (this.domain.isZero(value)) return this.zero;
    return this.normalize(new Poly(this, [value], new Int32Array(this.variableCount)));
  }

  integer(n: bigint | number): Poly {
    return this.constant(this.domain.fromBigInt(BigInt(n)));
  }

  term(coefficient: Scalar, exponents: Exponents): Poly {
    for (let v = 0; v < exponents.length; v++) if (exponents[v] > limits.exponent) throw exponentOverflow();
    if (this.domain.isZero(coefficient)) return this.zero;
    return this.normalize(new Poly(this, [coefficient], Int32Array.from(exponents)));
  }

  monomial(exponents: Exponents): Poly {
    return this.term(this.domain.one, exponents);
  }

  /** The element of this ring with the terms of `f`, which are sorted but perhaps not yet reduced by the relations. */
  normalize(f: Poly): Poly {
    const reduced = this.reducer ? this.reducer.remainder(f) : f;
    return reduced.ring === this ? reduced : new Poly(this, reduced.coefficients, reduced.exponents);
  }

  degreeOfMonomial(exponents: Exponents, offset = 0): Degree {
    const degree = new Array<number>(this.degreeLength).fill(0);
    for (let v = 0; v < this.variableCount; v++) {
      for (let k = 0; k < degree.length; k++) degree[k] += exponents[offset + v] * this.degrees[v][k];
    }
    return degree;
  }
}

export function expectSameRing(a: Ring, b: Ring): void {
  if (a !== b) throw new UserError("expected objects over the same ring");
}
