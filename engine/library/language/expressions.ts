import {
  anything,
  binary,
  builtin,
  callBuiltin,
  extend,
  isInstance,
  kindOf,
  List,
  mismatch,
  operator,
  types,
  unary,
  type Declaration,
  type Type,
  type Value,
} from "../declare";
import { productOf, total } from "./iteration";

const expression = kindOf(List, types.Expression);

function evaluated(formula: List): Value {
  const { type } = formula;
  const parts = formula.items.map((item) => (typeof item === "string" ? item : callBuiltin("value", item)));
  if (type.inherits(types.Sum)) return total(parts);
  if (type.inherits(types.Product)) return productOf(parts);
  if (parts.length === 1 && type.inherits(types.Holder)) return formula.items[0];
  if (parts.length === 1 && type.inherits(types.Minus)) return unary("-", parts[0]);
  if (parts.length === 2 && type.inherits(types.Power)) return binary("^", parts[0], parts[1]);
  if (parts.length === 2 && type.inherits(types.Divide)) return binary("/", parts[0], parts[1]);
  throw mismatch("a well-formed expression", formula);
}

/** Only ring elements stay held, since bare ones print in parentheses, as the factors that `factor` finds. */
function bare(value: Value): Value {
  const held = value instanceof List && value.type === types.Holder && value.items.length === 1;
  const content = held ? value.items[0] : value;
  return isInstance(content, types.RingElement) ? new List(types.Holder, [content]) : content;
}

/** Sums and products absorb operands of their own class. */
function joined(type: Type, operands: Value[]): List {
  const associative = type === types.Sum || type === types.Product;
  const parts = operands.map(bare);
  return new List(
    type,
    parts.flatMap((part) => (associative && part instanceof List && part.type === type ? part.items : [part])),
  );
}

function building(name: string, build: (a: Value, b: Value) => List): Declaration {
  return operator(name)
    .on([expression, anything], expression, "An unevaluated formula.", build)
    .on(
      [{ ...anything, types: [types.Number, types.Symbol, types.RingElement], name: "Thing" }, expression],
      expression,
      "An unevaluated formula.",
      build,
    );
}

function held(name: string, summary: string): Declaration {
  return builtin(name, { summary, example: `${name} 2 + 3` }).on(
    [anything],
    expression,
    "Arithmetic on the result builds a formula, which `value` evaluates.",
    (value) =>
      value instanceof List && value.type.inherits(types.Expression) ? value : new List(types.Holder, [value]),
  );
}

export const expressions: Declaration[] = [
  held("expression", "A value as an unevaluated formula. A method for it sets how a type of your own prints."),
  held("hold", "Keeps a value from being combined with others."),
  extend("value").on([expression], anything, "Evaluates the formula.", evaluated),
  building("+", (a, b) => joined(types.Sum, [a, b])),
  building("-", (a, b) => joined(types.Sum, [a, joined(types.Minus, [b])])),
  building("*", (a, b) => joined(types.Product, [a, b])),
  building("/", (a, b) => joined(types.Divide, [a, b])),
  building("^", (a, b) => joined(types.Power, [a, b])),
  operator("-").on([expression], expression, "An unevaluated negation.", (a) => joined(types.Minus, [a])),
];
