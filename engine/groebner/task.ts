import type { Exponents } from "../polynomials/monomials";
import type { Poly } from "../polynomials/poly";
import type { Ring } from "../polynomials/ring";

/** An element of a free module, by its entries. An ideal is the case of rank 1. */
export type Vector = readonly Poly[];

/**
 * A free module with an order on its terms. Terms compare by block, then by monomial, then by component, the later
 * component being the larger. With `rank` alone this is Macaulay2's default order.
 */
export interface FreeModule {
  /** Over a quotient ring, the relations times each basis vector join the generators. */
  readonly ring: Ring;
  readonly rank: number;
  /** The weighted degree of each basis vector, by which pairs are scheduled and homogeneity is judged. */
  readonly shifts?: readonly number[];
  /** Whether the shifts count in the first comparison of a graded monomial order, which keeps syzygies small. */
  readonly shiftsInOrder?: boolean;
  /** Any term in a block of lower number exceeds every term in one of higher number. */
  readonly blocks?: readonly number[];
  /** A monomial for each component, by which its terms are multiplied before they are compared. */
  readonly schreyer?: readonly Exponents[];
}

export interface GroebnerTask extends FreeModule {
  readonly generators: readonly Vector[];
  /** Weights of the variables that replace `ring.weights` in scheduling, limits and homogeneity. */
  readonly weights?: readonly number[];
  /**
   * Components from this one on record how each element came about; they must lie in later blocks than the others.
   * An element that is zero before them is set aside as a syzygy, and takes no further part.
   */
  readonly syzygiesFrom?: number;
  /**
   * For a homogeneous ideal, the numerator of the Hilbert series of the quotient of the ambient ring by it, lowest
   * degree first. The caller vouches for it; it saves the reductions to zero.
   */
  readonly hilbertNumerator?: readonly bigint[];
  /** Lets generators be combined at random, as S-pairs are. `necessaryGenerators` is then no longer minimal. */
  readonly mixesGenerators?: boolean;
}

/** Where a run stops. A later run with wider limits goes on from there. */
export interface GroebnerLimits {
  /** The largest weighted degree, or sugar, to work in. */
  readonly degree?: number;
  /** The most S-pairs to reduce, counted over all runs. */
  readonly pairs?: number;
  /** Only pairs and generators whose leading monomial passes are taken up: this truncates in a multigrading. */
  readonly accepts?: (exponents: Int32Array, component: number) => boolean;
}

export type LeadTest = (lead: Int32Array) => boolean;

export interface LeadMonomial {
  readonly exponents: Int32Array;
  readonly component: number;
}

/** A resumable computation, which stays sound when it is interrupted. Its vectors lie over `ring.ambient`. */
export interface GroebnerComputation {
  /** Returns whether the basis is complete. */
  run(limits?: GroebnerLimits): boolean;
  /** The leading monomials of the basis so far. Over QQ they cost far less than the basis. */
  leadMonomials(): LeadMonomial[];
  /** The basis so far, or its wanted elements: monic, interreduced, and in ascending order of leading terms. */
  basis(wanted?: LeadTest): Vector[];
  /** The recording components of the elements set aside. After a complete run they generate the syzygies. */
  syzygies(): Vector[];
  /** The indices of generators that suffice, ascending. For homogeneous input they are minimal, earlier ones preferred. */
  necessaryGenerators(): number[];
  /** Whether a Monte Carlo step was taken, with a failure chance below 2^-40. Never so inside `certified`. */
  readonly usedChance: boolean;
}
