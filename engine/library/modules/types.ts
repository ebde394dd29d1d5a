// Modules as values of the language.
import { Module } from "../../algebra/modules/module";
import { sameDegree } from "../../polynomials/grading";
import { Binding, hashOf, kindOf, mixHash, newType, registerClass, same, type Value } from "../declare";
import { ringKind } from "../rings/api";
import {
  moduleDescription,
  moduleExternal,
  moduleInline,
  moduleNet,
  moduleTex,
  moduleText,
  moduleTypeLine,
} from "./printing";

export const moduleType = newType("Module");
export const moduleKind = kindOf(Module, moduleType);

function fieldOf(module: Module, name: string): Value | undefined {
  if (name === "ring") return ringKind.to(module.ring);
  return name === "generators" || name === "relations" ? module[name] : undefined;
}

registerClass(Module, {
  type: moduleType,
  same: (a, b) =>
    a.ring === b.ring &&
    a.ambientDegrees.length === b.ambientDegrees.length &&
    a.ambientDegrees.every((degree, i) => sameDegree(degree, b.ambientDegrees[i])) &&
    same(a.generators ?? null, b.generators ?? null) &&
    same(a.relations ?? null, b.relations ?? null),
  hash: (module) => mixHash(module.generatorCount, hashOf(module.generators ?? module.relations ?? null)),
  text: moduleText,
  inline: moduleInline,
  external: moduleExternal,
  net: moduleNet,
  describe: moduleDescription,
  tex: moduleTex,
  typeLine: moduleTypeLine,
  binding: (module) => (module.isFree ? Binding.power : Binding.product),
  field: fieldOf,
});
