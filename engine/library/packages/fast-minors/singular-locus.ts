import { Ideal } from "../../../algebra/ideal";
import { dimension } from "../../../algebra/ideals";
import { jacobian } from "../../../algebra/matrices/calculus";
import { minors } from "../../../algebra/matrices/minors";
import { JacobianIdeal, SingularRing } from "../../../packages/fast-minors";
import { Ring } from "../../../polynomials/ring";
import { transfer } from "../../../polynomials/substitution";
import {
  builtin,
  type ClassOf,
  type Declaration,
  extend,
  int,
  intOrInfinity,
  Net,
  registerClass,
  type Traits,
  traitsOf,
  type Value,
} from "../../declare";
import { idealKind } from "../../ideals/values";
import {
  affineVarietyKind,
  projectiveVarietyKind,
  quotientRing,
  remember,
  ringKind,
  structureOf,
  Variety,
  varietyKind,
} from "../../rings/api";
import { varietyOf } from "../../rings/builtins/varieties";
import { hasDeclaredVariables, useRing } from "../../rings/variables";

const PREVIEWED_MINORS = 2000;

/** The relations of a ring in its flat polynomial ring, with the generators that the script gave. */
export function equationsOf(ring: Ring, more: Ideal = Ideal.zero(ring)): Ideal {
  const { ambient } = ring;
  const structure = structureOf(ring);
  const given =
    structure.kind === "quotient" ? equationsOf(structure.parent, structure.ideal).generators : ring.relations;
  const generators = given.concat(more.generators).map((f) => (f.ring === ambient ? f : transfer(f, ambient)));
  return new Ideal(ambient, generators).sharing(more);
}

function singularRing(equations: Ideal, isSaturated = false): Ring {
  const { ring } = equations;
  if (!ring.domain.isField) {
    const size = ring.variableCount + 1 - dimension(equations);
    return quotientRing(equations.add(new Ideal(ring, minors(size, jacobian(equations.generatorMatrix())))));
  }
  const ideal = new JacobianIdeal(equations, isSaturated);
  return remember(new SingularRing(ideal), { kind: "quotient", parent: ring, ideal });
}

function jacobianIdealIn(value: unknown): JacobianIdeal | undefined {
  if (value instanceof Variety) return jacobianIdealIn(value.ring);
  return value instanceof SingularRing ? value.ideal : value instanceof JacobianIdeal ? value : undefined;
}

const isLocus = (value: Value): boolean => jacobianIdealIn(value) !== undefined;
const dimensionOf = (value: unknown): number => (jacobianIdealIn(value) as JacobianIdeal).dimension();

function codimensionOf(value: unknown): number {
  const own = dimensionOf(value);
  return own < 0 ? Infinity : (jacobianIdealIn(value) as JacobianIdeal).ring.variableCount - own;
}

const fromFew = "Of a singular locus, from few of its minors.";

export const singularLoci: Declaration[] = [
  builtin("singularLocus", {
    summary: "The quotient by the equations and by the Jacobian minors whose size is the codimension.",
    details:
      "This is the set where the scheme is not smooth, if all its components have one dimension. The minors are listed only when they are needed: `dim` and `codim` of the result, and of its ideal, use few of them and are exact.",
    example: "R = QQ[x,y,z]/(y^2*z - x^3)\ndim singularLocus R\nsingularLocus Proj R",
  })
    .on([ringKind], ringKind, "Of a ring.", (R) => singularRing(equationsOf(R)))
    .on([idealKind], ringKind, "Of the quotient by the ideal.", (I) => singularRing(equationsOf(I.ring, I)))
    .on([affineVarietyKind], affineVarietyKind, "As a subscheme.", (X) =>
      varietyOf(singularRing(equationsOf(X.ring)), false),
    )
    .on(
      [projectiveVarietyKind],
      projectiveVarietyKind,
      "As a subscheme, with its saturated ideal.",
      (X) => new Variety(singularRing(equationsOf(X.ring), true), true),
    ),
  extend("dim")
    .on([ringKind], int, fromFew, dimensionOf, isLocus)
    .on([idealKind], int, fromFew, dimensionOf, isLocus)
    .on([varietyKind], int, fromFew, (X) => Math.max(-1, dimensionOf(X) - Number(X.projective)), isLocus),
  extend("codim")
    .on([ringKind], intOrInfinity, fromFew, codimensionOf, isLocus)
    .on([idealKind], intOrInfinity, fromFew, codimensionOf, isLocus)
    .on([varietyKind], intOrInfinity, fromFew, codimensionOf, isLocus),
];

/** A preview in the editor must not list the minors, so it only counts them. */
function withPreview<T extends object>(
  subclass: ClassOf<T>,
  parent: { prototype: object },
  more: Partial<Traits<T>>,
): void {
  const inherited = traitsOf(Object.create(parent.prototype) as Value) as unknown as Traits<T>;
  const preview = (value: T, budget: number): string | undefined => {
    const { isListed, minorCount } = jacobianIdealIn(value) as JacobianIdeal;
    const waits = !isListed && budget < Infinity && minorCount > PREVIEWED_MINORS;
    return waits ? `singular locus (${minorCount} minors, not yet listed)` : undefined;
  };
  registerClass(subclass, {
    ...inherited,
    ...more,
    inline: (value, budget) => preview(value, budget) ?? inherited.text(value, budget),
    net(value, budget) {
      const text = preview(value, budget);
      return text === undefined && inherited.net
        ? inherited.net(value, budget)
        : Net.of(text ?? inherited.text(value, budget));
    },
  });
}

withPreview(JacobianIdeal, Ideal, {});
// Binding the variables would need a Gröbner basis of all the minors.
withPreview(SingularRing, Ring, {
  assigned: (ring) => void (ring.ideal.isListed && hasDeclaredVariables(ring) && useRing(ring)),
});
