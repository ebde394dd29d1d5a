import type { Poly } from "../../../polynomials/poly";
import type { Ring } from "../../../polynomials/ring";
import { beside, Binding, fraction, nameOf, Net, netOf, separated, texOf } from "../../declare";
import { ownVariableCount, structureOf } from "../structure";
import { polyBinding, polyNet, polyTex, polyText } from "./elements";
import { bracketsNet, bracketsTex, bracketsText, type MonoidShape, optionsNets, optionsText } from "./monoids";
import { Description } from "./description";

export function shapeOf(polynomials: Ring): MonoidShape {
  const structure = structureOf(polynomials);
  const { names, degrees, degreeLength, heft, order } = polynomials;
  return (
    (structure.kind === "polynomial" && structure.monoid) || { names, degrees, degreeLength, heft, order, joins: true }
  );
}

const ownNames = (ring: Ring): readonly string[] => ring.names.slice(0, ownVariableCount(ring));

/** The forms of as many of the elements as the budget allows, and then `more`. */
export function someForms<T extends Net | string>(
  elements: readonly Poly[],
  form: (f: Poly, budget: number) => T,
  budget: number,
  more: T[],
): T[] {
  const forms: T[] = [];
  for (const f of elements) {
    if (budget < 0) return forms.concat(more);
    const shown = form(f, budget);
    forms.push(shown);
    budget -= 1 + (typeof shown === "string" ? shown.length : shown.width);
  }
  return forms;
}

export function ringBinding(ring: Ring): Binding {
  const { kind } = structureOf(ring);
  return kind === "integers" || kind === "rationals" ? Binding.atom : Binding.sum;
}

/** `external` spells out the options of unnamed polynomial rings too. */
export function ringText(ring: Ring, budget: number, external = false): string {
  const structure = structureOf(ring);
  if (!structure.parent || structure.kind === "rationals") return structure.parent ? "QQ" : "ZZ";
  const { parent } = structure;
  const inner = (): string => nameOf(parent) ?? ringText(parent, budget, external);
  switch (structure.kind) {
    case "prime":
      return `ZZ/${ring.domain.characteristic}`;
    case "galois":
      return external && nameOf(parent) ? `GF ${inner()}` : external ? `GF(${inner()})` : `GF ${ring.domain.size}`;
    case "fraction":
    case "toField":
      return `${structure.kind === "fraction" ? "frac" : "toField"}${nameOf(parent) ? ` ${inner()}` : `(${inner()})`}`;
    case "polynomial": {
      const isTight = nameOf(parent) || ["integers", "rationals", "polynomial"].includes(structureOf(parent).kind);
      const brackets = bracketsText(ownNames(ring), external ? optionsText(shapeOf(ring)) : []);
      return isTight ? inner() + brackets : `(${inner()})${brackets}`;
    }
    default: {
      const { generators } = (structure as typeof structure & { kind: "quotient" }).ideal;
      const texts = someForms(generators, polyText, budget, []).join(",") || "0";
      const isTight = generators.length === 1 && polyBinding(generators[0]) >= Binding.power;
      return `${inner()}/${isTight ? texts : `(${texts})`}`;
    }
  }
}

export function ringNet(ring: Ring, budget: number, described = false): Net {
  const structure = structureOf(ring);
  const inner = (): Net => netOf(structure.parent as Ring, budget);
  switch (structure.kind) {
    case "prime":
      return fraction("ZZ", `${ring.domain.characteristic}`);
    case "polynomial":
      return beside([inner(), bracketsNet(ownNames(ring), described ? optionsNets(shapeOf(ring)) : [])]);
    case "fraction":
    case "toField":
      if (described && structure.kind === "fraction")
        return beside(["frac(", ringNet(structure.parent, budget, true), ")"]);
      if (nameOf(structure.parent)) return Net.of(ringText(ring, budget));
      return beside([structure.kind === "fraction" ? "frac(" : "toField(", inner(), ")"]);
    case "quotient": {
      const nets = someForms(structure.ideal.generators, polyNet, budget, [Net.of("...")]);
      return fraction(inner(), nets.length > 1 ? beside(["(", separated(nets, ", "), ")"]) : (nets[0] ?? "0"));
    }
    default:
      return Net.of(ringText(ring, budget));
  }
}

export function ringDescription(ring: Ring): Net {
  const layout = ringNet(ring, Infinity, true);
  return layout.rows.length > 1 ? new Description(layout, ringText(ring, Infinity, true)) : layout;
}

export function ringTex(ring: Ring, budget: number): string {
  const structure = structureOf(ring);
  const inner = (): string => texOf(structure.parent as Ring, budget);
  switch (structure.kind) {
    case "prime":
      return `{\\mathbb Z}/${ring.domain.characteristic}`;
    case "galois":
      return `{\\mathbb F}_{${ring.domain.size}}`;
    case "polynomial":
      return inner() + bracketsTex(ownNames(ring));
    case "fraction":
      return `\\operatorname{frac}\\left(${inner()}\\right)`;
    case "toField":
      return inner();
    case "quotient": {
      const generators = someForms(structure.ideal.generators, polyTex, budget, ["\\ldots"]);
      return `\\frac{${inner()}}{\\left(${generators.join(",\\,") || "0"}\\right)}`;
    }
    default:
      return structure.parent ? "{\\mathbb Q}" : "{\\mathbb Z}";
  }
}
