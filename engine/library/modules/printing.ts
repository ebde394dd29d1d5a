import type { Matrix } from "../../algebra/matrix";
import type { Module } from "../../algebra/modules/module";
import { bindingOf, descriptionOf } from "../../language/printing/forms";
import { negateDegree } from "../../polynomials/grading";
import type { Ring } from "../../polynomials/ring";
import { beside, Binding, externalOf, inlineOf, Net, netOf, separated, superscripted, texOf, textOf } from "../declare";
import { ringKind } from "../rings/api";
import { parenthesized } from "../../language/values/net";
import { Description } from "../rings/printing/description";
import { degreesText } from "../rings/printing/monoids";

const isCompound = (ring: Ring): boolean => bindingOf(ringKind.to(ring)) < Binding.atom;

function baseText(ring: Ring, budget: number): string {
  const text = textOf(ringKind.to(ring), budget);
  return isCompound(ring) ? `(${text})` : text;
}

function baseNet(ring: Ring, budget: number): Net {
  const net = netOf(ringKind.to(ring), budget);
  return isCompound(ring) ? parenthesized(net) : net;
}

/** The function that makes a module that is not free, and its arguments. */
function construction({ generators, relations }: Module): [string, Matrix[]] {
  const name = generators && relations ? "subquotient" : generators ? "image" : "cokernel";
  return [name, [generators, relations].filter((matrix) => matrix !== undefined)];
}

function isUntwisted(module: Module): boolean {
  return module.degrees.every((degree) => degree.every((d) => d === 0));
}

export function moduleText(module: Module, budget: number): string {
  if (module.isFree) return `${baseText(module.ring, budget)}^${module.generatorCount}`;
  const [name, matrices] = construction(module);
  const texts = matrices.map((matrix) => textOf(matrix, budget));
  return texts.length === 1 ? `${name} ${texts[0]}` : `${name}(${texts.join(",")})`;
}

export function moduleInline(module: Module, budget: number): string {
  if (module.isFree) return moduleText(module, budget);
  const [name, matrices] = construction(module);
  return `${name}(${matrices.map((matrix) => inlineOf(matrix, budget)).join(", ")})`;
}

function twistsText(module: Module): string {
  return `{${module.degrees.map((degree) => `{${negateDegree(degree).join(", ")}}`).join(", ")}}`;
}

export function moduleExternal(module: Module): string {
  if (module.isFree)
    return isUntwisted(module)
      ? moduleText(module, Infinity)
      : `${baseText(module.ring, Infinity)}^${twistsText(module)}`;
  const [name, matrices] = construction(module);
  return `${name}(${matrices.map(externalOf).join(",")})`;
}

export function moduleNet(module: Module, budget: number): Net {
  if (module.isFree) {
    return module.generatorCount === 0
      ? Net.of("0")
      : superscripted(baseNet(module.ring, budget), `${module.generatorCount}`);
  }
  const [name, matrices] = construction(module);
  const nets = matrices.map((matrix) => netOf(matrix, budget));
  return beside(nets.length === 1 ? [`${name} `, nets[0]] : [`${name} (`, separated(nets, ", "), ")"]);
}

function describedModule(module: Module): Net {
  if (module.isFree) {
    const exponent = isUntwisted(module) ? `${module.generatorCount}` : twistsText(module);
    return superscripted(baseNet(module.ring, Infinity), exponent);
  }
  const [name, matrices] = construction(module);
  return beside([`${name}${matrices.length > 1 ? " " : ""}(`, separated(matrices.map(descriptionOf), ", "), ")"]);
}

export function moduleDescription(module: Module): Net {
  return new Description(describedModule(module), moduleExternal(module));
}

export function moduleTex(module: Module, budget: number): string {
  if (module.isFree) {
    const base = texOf(ringKind.to(module.ring), budget);
    return module.generatorCount === 0
      ? "0"
      : `${isCompound(module.ring) ? `\\left(${base}\\right)` : base}^{${module.generatorCount}}`;
  }
  const [name, matrices] = construction(module);
  const texs = matrices.map((matrix) => texOf(matrix, budget));
  return `\\texttt{${name}}${texs.length === 1 ? `\\ ${texs[0]}` : `\\left(${texs.join(",\\,")}\\right)`}`;
}

export function moduleTypeLine(module: Module): Net {
  const start = [netOf(ringKind.to(module.ring), 200), "-module"];
  if (module.isFree) {
    const free = module.generatorCount > 0 ? ", free" : "";
    return beside([...start, free, isUntwisted(module) ? "" : `, degrees ${degreesText(module.degrees)}`]);
  }
  const relation = module.generators && module.relations ? "subquotient" : module.generators ? "submodule" : "quotient";
  return beside([...start, `, ${relation} of `, moduleNet(module.ambient(), 200)]);
}
