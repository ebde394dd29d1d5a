// Intersection, quotient, saturation and elimination.
import { Ideal } from "../../algebra/ideal";
import { eliminate, intersect, quotient, saturate } from "../../algebra/ideals";
import { tangentCone } from "../../algebra/ideals/classical";
import { saturateByInverting, saturateByQuotients } from "../../algebra/ideals/saturation";
import type { Poly } from "../../polynomials/poly";
import { UserError } from "../../runtime/errors";
import {
  bool,
  builtin,
  choice,
  type Declaration,
  either,
  mapped,
  operator,
  option,
  type Options,
  orNull,
  sequenceOf,
  splicedListOf,
  visibleListOf,
} from "../declare";
import { commonRing, generatorsOf, promote, promoteIdeal, variableIndex, variableKind } from "../rings/api";
import { asMonomialIdeal, asShown, idealOrElementKind, inOneRing, trimmed } from "./generators";
import { idealKind, MonomialIdeal } from "./values";

const minimalOption = { MinimalGenerators: option(bool, true, "Whether to `trim` the result.") };

const saturateOptions = {
  ...minimalOption,
  Strategy: option(
    orNull(choice("Bayer", "GRevLex", "Eliminate", "Iterate")),
    null,
    "`Bayer` or `GRevLex` divides a variable out of a basis, and needs homogeneous input; `Eliminate` eliminates an inverse; `Iterate` takes quotients until they settle.",
  ),
};

/** A term counts as a monomial ideal. */
function finished(result: Ideal, operands: readonly Ideal[], isMinimal: boolean): Ideal {
  const [first, ...others] = operands;
  if (first instanceof MonomialIdeal && others.every((ideal) => ideal.isMonomial())) return asMonomialIdeal(result);
  return isMinimal ? trimmed(result) : new Ideal(result.ring, result.generators).sharing(result);
}

function intersection(ideals: readonly Ideal[], isMinimal: boolean): Ideal {
  if (ideals.length === 0) throw new UserError("expected at least one ideal");
  const ring = commonRing(ideals.map((ideal) => ideal.ring));
  const result = intersect(ideals.map((ideal) => promoteIdeal(ideal, ring)));
  return isMinimal || ideals.every((ideal) => ideal instanceof MonomialIdeal) ? trimmed(result, ideals) : result;
}

function saturation(given: Ideal, divisor: Ideal, options: Options<typeof saturateOptions>): Ideal {
  const [ideal, by] = inOneRing(given, divisor);
  const { Strategy } = options;
  if ((Strategy === "Bayer" || Strategy === "GRevLex") && !(ideal.isGraded() && by.isGraded())) {
    throw new UserError(`the strategy ${Strategy} needs homogeneous input`);
  }
  const method =
    Strategy === "Eliminate" ? saturateByInverting : Strategy === "Iterate" ? saturateByQuotients : saturate;
  return finished(method(ideal, by), [given, by], options.MinimalGenerators);
}

function quotientByEach(ideal: Ideal, { ring, generators }: Ideal): Ideal {
  return intersect([Ideal.unit(ring), ...generators.map((f) => quotient(ideal, new Ideal(ring, [f])))]);
}

const variablesKind = either(
  mapped(variableKind, (variable): readonly Poly[] => [variable]),
  splicedListOf(variableKind),
);

function elimination(variables: readonly Poly[], ideal: Ideal): Ideal {
  const indices = variables.map((variable) => variableIndex(promote(variable, ideal.ring)) as number);
  const result = eliminate(ideal, indices);
  if (result === ideal) return ideal;
  return result.isGraded() ? trimmed(result) : new Ideal(ideal.ring, result.generators.map(asShown)).sharing(result);
}

export const operations: Declaration[] = [
  builtin("intersect", {
    summary: "The intersection of ideals or of submodules.",
    example: "R = QQ[x,y,z]\nintersect(ideal(x,y), ideal(y,z))",
    options: minimalOption,
  })
    .on([idealKind], idealKind, "Of one ideal.", (I, o) => intersection([I], o.MinimalGenerators))
    .on([idealKind, idealKind], idealKind, "Of two.", (I, J, o) => intersection([I, J], o.MinimalGenerators))
    .on([visibleListOf(idealKind)], idealKind, "Of a list.", (ideals, o) => intersection(ideals, o.MinimalGenerators))
    .on([sequenceOf(idealKind)], idealKind, "Of any number.", (ideals, o) => intersection(ideals, o.MinimalGenerators)),
  builtin("quotient", {
    summary: "The ideal quotient `I : J`: the elements that multiply `J` into `I`.",
    example: "R = QQ[x,y]\nquotient(ideal(x^2*y, x*y^2), x*y)",
    options: {
      ...minimalOption,
      Strategy: option(
        choice("Iterate", "Quotient"),
        "Iterate",
        "`Iterate` narrows the result by one generator of `J` after another; `Quotient` intersects the quotients by each.",
      ),
    },
  }).on([idealKind, idealOrElementKind], idealKind, "By an ideal or an element.", (I, J, o) =>
    finished((o.Strategy === "Iterate" ? quotient : quotientByEach)(...inOneRing(I, J)), [I, J], o.MinimalGenerators),
  ),
  operator(":").on([idealKind, idealOrElementKind], idealKind, "The ideal `quotient`.", (I, J) =>
    finished(quotient(...inOneRing(I, J)), [I, J], true),
  ),
  builtin("saturate", {
    summary: "The elements that some power of `J` multiplies into `I`. It removes the components inside `V(J)`.",
    example: "R = QQ[x,y,z]\nsaturate ideal(x^2, x*y, x*z)\nsaturate(ideal(x^3*y), x)",
    options: saturateOptions,
    literature: ["D. Eisenbud, Commutative Algebra with a View Toward Algebraic Geometry, section 15.10"],
  })
    .on([idealKind], idealKind, "By the ideal of the variables.", (I, o) =>
      saturation(I, new Ideal(I.ring, generatorsOf(I.ring)), o),
    )
    .on([idealKind, idealOrElementKind], idealKind, "By an ideal or an element.", saturation)
    .on([idealKind, visibleListOf(idealOrElementKind)], idealKind, "By each in turn.", (I, list, o) =>
      list.reduce((ideal, by) => saturation(ideal, by, o), I),
    ),
  builtin("eliminate", {
    summary: "The ideal of the elements that can be written without some variables.",
    example: "R = QQ[t,x,y]\neliminate(t, ideal(x - t^2, y - t^3))",
  })
    .on([variablesKind, idealKind], idealKind, "One variable, or a list of them.", elimination)
    .on([idealKind, variablesKind], idealKind, "The same.", (I, variables) => elimination(variables, I)),
  builtin("tangentCone", {
    summary: "The ideal of the tangent cone at the origin: the lowest forms of all elements.",
    example: "R = QQ[x,y]\ntangentCone ideal(y^2 - x^2 - x^3)",
  }).on([idealKind], idealKind, "In a graded ring.", (I) => trimmed(tangentCone(I))),
];
