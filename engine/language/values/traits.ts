import { Rational } from "../../fields/rational";
import type { Net } from "./net";
import { Thing, Type, types, type Value } from "./type";

/** How tightly a printed form holds together, to decide on parentheses around it. */
export const Binding = { sum: 1, product: 2, power: 3, atom: 4 } as const;
export type Binding = (typeof Binding)[keyof typeof Binding];

/**
 * What the language needs to know of a class that has never heard of it.
 *
 * A `budget` is the number of characters that the caller can show, or Infinity. A form may stop once it is longer
 * than that, and must do so if the value can be huge. `text` just stops, as its callers cut it and page through it;
 * the other forms end with an ellipsis.
 */
export interface Traits<T> {
  /** The class of the value. */
  type: Type | ((value: T) => Type);
  /** For a ring: the class of its elements, always the same one. See `elementType`. */
  asType?(value: T): Type;
  /** `===`, asked only of two values of one class. The default is identity. */
  same?(first: T, second: T): boolean;
  /** A 32-bit integer, equal for values that are the `same`. */
  hash?(value: T): number;
  /** `toString`: one line that parses back. */
  text(value: T, budget: number): string;
  /** `toExternalString`. The default is `text`, whatever name the value has. */
  external?(value: T): string;
  /** The two-dimensional form. The default is `text`. */
  net?(value: T, budget: number): Net;
  /** `texMath`. The default is `text` in typewriter type. */
  tex?(value: T, budget: number): string;
  /** One short line for the editor, which starts no computation. The default is `text`. */
  inline?(value: T, budget: number): string;
  /** `describe`. The default is `net`, whatever name the value has. */
  describe?(value: T): Net;
  /** What follows `o5 : `, as in `Ideal of R`; null for no such line. The default is the class. */
  typeLine?(value: T): Net | string | null;
  /** Whether the command line shows that line even after `;`, as it does for ideals and matrices. */
  typeLineWhenSilent?: boolean;
  /** The default is `Binding.atom`. */
  binding?(value: T): Binding;
  /** Whether the value takes the name of the first global that holds it, and prints as that name from then on. */
  takesName?: boolean | ((value: T) => boolean);
  /** Called after the value is assigned to a global; `first` if that gave it its name. */
  assigned?(value: T, first: boolean): void;
  /** `value.name`, or undefined. `.cache` exists on every object without this. */
  field?(value: T, name: string): Value | undefined;
  /**
   * Adds many terms at once, subtracting those that are `negated`. The hook of the last term that has one is asked;
   * the others may be of any class. Undefined leaves the sum to `+` and `-`.
   */
  sum?(terms: readonly Value[], negated: readonly boolean[]): Value | undefined;
}

const TRAITS = Symbol("traits");

interface Registered {
  readonly [TRAITS]?: Traits<Value>;
}

export type ClassOf<T> = { readonly prototype: T; [Symbol.hasInstance](value: unknown): boolean };

/** Makes instances of `jsClass` and of its subclasses values of the language, as they are. */
export function registerClass<T extends object>(jsClass: ClassOf<T>, traits: Traits<T>): void {
  Object.defineProperty(jsClass.prototype, TRAITS, { value: traits });
}

export function traitsOf(value: Value): Traits<Value> | undefined {
  return typeof value === "object" && value !== null ? (value as Registered)[TRAITS] : undefined;
}

export function classOf(value: Value): Type {
  if (typeof value === "bigint") return types.ZZ;
  if (value instanceof Thing) return value.type;
  if (typeof value === "string") return types.String;
  if (typeof value === "boolean") return types.Boolean;
  if (typeof value === "number") return types.RR;
  if (value === null) return types.Nothing;
  if (value instanceof Rational) return types.QQ;
  const type = (value as Registered | undefined)?.[TRAITS]?.type;
  if (!type) throw new TypeError(`${value?.constructor?.name} is not a registered class of values`);
  return typeof type === "function" ? type(value) : type;
}

export function isInstance(value: Value, type: Type): boolean {
  return classOf(value).inherits(type);
}

/** The type that `value` is or stands for, if any. */
export function asType(value: Value): Type | undefined {
  return value instanceof Type ? value : traitsOf(value)?.asType?.(value);
}
