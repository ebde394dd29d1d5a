import { divisibilityMask } from "../../polynomials/monomials";

let made = 0;

/** A leading monomial, with what speeds up comparing it with others. The criteria for pairs need no more. */
export class Lead {
  /** Later ones have larger numbers. */
  readonly serial = made++;
  readonly mask: number;
  readonly leadDegree: number = 0;
  /** The variables that occur, which may be few of many. */
  private readonly support: number[] = [];

  constructor(
    readonly lead: Int32Array,
    readonly component: number,
    readonly termCount: number,
  ) {
    this.mask = divisibilityMask(lead, 0, lead.length);
    for (let v = 0; v < lead.length; v++) {
      this.leadDegree += lead[v];
      if (lead[v] > 0) this.support.push(v);
    }
  }

  divides(exponents: Int32Array, offset: number): boolean {
    const { lead, support } = this;
    for (let k = 0; k < support.length; k++) if (lead[support[k]] > exponents[offset + support[k]]) return false;
    return true;
  }
}
