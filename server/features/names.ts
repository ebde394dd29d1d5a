// What a name in a document stands for.
import type { Identifier, Node } from "../../engine/language/syntax/ast";
import type { Binding } from "../../engine/language/syntax/bindings";
import { itemsOf } from "../../engine/language/syntax/walk";
import { catalog } from "../../engine/library/builtins";
import type { Entry } from "../../engine/library/declare/catalog";

/** The builtin under the name that the user wrote, so that help on `det` does not speak of `determinant`. */
export function builtinNamed(name: string): Entry | undefined {
  const entry = catalog().find(name);
  if (!entry || entry.name === name) return entry;
  return { ...entry, name, aliases: [entry.name, ...entry.aliases.filter((alias) => alias !== name)] };
}

/** The part of adjacency that makes a polynomial ring, seen as a function with options. */
export function ringBrackets(): Entry | undefined {
  const adjacency = catalog().find("SPACE");
  const signatures = adjacency?.signatures.filter(({ options }) => "MonomialOrder" in options) ?? [];
  return adjacency && { ...adjacency, kind: "function", name: "R[…]", signatures, options: signatures[0].options };
}

/** The builtin that a variable is, unless the script has taken its name. */
export function builtinOf(binding: Binding): Entry | undefined {
  if (binding.kind !== "global") return undefined;
  const entry = builtinNamed(binding.name);
  return binding.definitions.length === 0 || entry?.kind === "variable" ? entry : undefined;
}

/** The parts of `Name => value`. */
export function asOption(node: Node): { key: Identifier; value: Node } | undefined {
  if (node.kind !== "binary" || node.operator !== "=>" || node.left.kind !== "identifier") return undefined;
  return { key: node.left, value: node.right };
}

/** What stands in the parentheses of `f(...)`, or the `x` of `f x`. */
export function argumentsIn(argument: Node): readonly Node[] {
  return argument.kind === "bracketed" && argument.bracket === "(" ? itemsOf(argument) : [argument];
}

function isMethodCreation(value: Node): boolean {
  return value.kind === "adjacent" && value.left.kind === "identifier" && value.left.name === "method";
}

function takesOptions(value: Node): boolean {
  return value.kind === "binary" && value.operator === ">>" && value.right.kind === "lambda";
}

export function isFunctionValue(value: Node | undefined): boolean {
  return value !== undefined && (value.kind === "lambda" || isMethodCreation(value) || takesOptions(value));
}

/** The latest expression that the script assigns to the variable. */
export function assignedValue(binding: Binding): Node | undefined {
  return binding.definitions.findLast(({ assignment }) => assignment)?.assignment?.value;
}

/** The options of `method(Options => {...})` or of `{...} >> opts -> ...`. */
export function declaredOptions(binding: Binding): { key: Identifier; value: Node }[] {
  const value = assignedValue(binding);
  let defaults: Node | undefined;
  if (value?.kind === "binary" && takesOptions(value)) defaults = value.left;
  if (value?.kind === "adjacent" && isMethodCreation(value)) {
    const options = argumentsIn(value.right).map(asOption);
    defaults = options.find((option) => option?.key.name === "Options")?.value;
  }
  return defaults ? itemsOf(defaults).flatMap((item) => asOption(item) ?? []) : [];
}
