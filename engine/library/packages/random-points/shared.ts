import type { Ring } from "../../../polynomials/ring";
import { UserError } from "../../../runtime/errors";
import { bool, choice, option } from "../../declare";
import { ownVariableCount } from "../../rings/api";

export const PAPER =
  "S. Bisui, Z. Jiang, S. Maitra, T. T. Nguyễn and K. Schwede, Finding points on varieties with Macaulay2";

export const replacementKind = choice("Monomial", "Binomial", "Trinomial", "Full");

export const Verbose = option(bool, false, "Whether to print each step.");

export function expectOverField(ring: Ring): void {
  if (ring.domain.isField && ownVariableCount(ring) === ring.variableCount) return;
  throw new UserError(
    "expected a polynomial ring over a field, or a quotient of one\n`flattenRing` joins the variables of a tower",
  );
}
