// A difference of two monomials lies in an ideal of such differences exactly when its generators, taken as moves, lead
// from one monomial to the other (Diaconis and Sturmfels).
import { MonomialTable } from "../../polynomials/monomial-table";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { Lead } from "../f4/lead";
import { LeadIndex } from "../f4/lead-index";

/** With more monomials to visit than this for each difference, a Gröbner basis is likely to be quicker. */
const VISITS_PER_DIFFERENCE = 50;

class Move extends Lead {
  constructor(
    from: Int32Array,
    readonly to: Int32Array,
  ) {
    super(from, 0, 2);
  }
}

class Fibres {
  private readonly moves = new LeadIndex<Move>("any");

  constructor(private visitsLeft: number) {}

  join(first: Int32Array, second: Int32Array): void {
    this.moves.add(new Move(first, second));
    this.moves.add(new Move(second, first));
  }

  /** Searches from both ends, always from the one with less left to visit. Undefined if it gives up. */
  areJoined(first: Int32Array, second: Int32Array): boolean | undefined {
    const n = first.length;
    const seen = new MonomialTable(n);
    const [current, next] = [new Int32Array(n), new Int32Array(n)];
    const waiting = [[seen.intern(first, 0)], [seen.intern(second, 0)]];
    const endOf = [0, 1];
    let end = 0;
    const meetsOtherEnd = ({ lead, to }: Move): boolean => {
      for (let v = 0; v < n; v++) next[v] = current[v] - lead[v] + to[v];
      const id = seen.intern(next, 0);
      if (id === endOf.length) waiting[end].push(endOf.push(end) - 1);
      return endOf[id] !== end;
    };
    while (waiting[0].length > 0 && waiting[1].length > 0) {
      checkpoint();
      end = waiting[0].length <= waiting[1].length ? 0 : 1;
      const at = (waiting[end].shift() as number) * n;
      let bits = 0;
      for (let v = 0; v < n; v++) bits |= current[v] = seen.words[at + v];
      if (--this.visitsLeft < 0 || bits > limits.exponent) return undefined;
      if (this.moves.find(current, 0, meetsOtherEnd)) return true;
    }
    return false;
  }
}

/**
 * For homogeneous differences in ascending order, given by the exponents of their two terms, whether each is needed
 * after those before it. Undefined if a first term divides a later term, or if the fibres are too large.
 */
export function neededDifferences(differences: readonly Int32Array[]): boolean[] | undefined {
  const leads = new LeadIndex<Lead>("any");
  const fibres = new Fibres(VISITS_PER_DIFFERENCE * differences.length);
  const needed: boolean[] = [];
  for (const exponents of differences) {
    const n = exponents.length / 2;
    const [first, second] = [exponents.subarray(0, n), exponents.subarray(n)];
    if (leads.find(first, 0) ?? leads.find(second, 0)) return undefined;
    leads.add(new Lead(first, 0, 2));
    const areJoined = fibres.areJoined(first, second);
    if (areJoined === undefined) return undefined;
    if (!areJoined) fibres.join(first, second);
    needed.push(!areJoined);
  }
  return needed;
}
