import { Atom, Type, types, type Value } from "../../language/values/type";
import type { Kind, TypesOfKinds } from "./kinds";
import type { Options, OptionSpecs } from "./options";

/** Documentation is Markdown. */
export interface Documentation {
  /** One or two sentences. */
  readonly summary: string;
  readonly details?: string;
  /** A script that runs by itself in a few milliseconds. One test runs them all. */
  readonly example?: string;
  readonly literature?: readonly string[];
  /** Other names for the same thing. */
  readonly aliases?: readonly string[];
}

/** What holds for the signatures of one declaration. Another file's signatures of the function have their own. */
export interface Behaviour<S extends OptionSpecs> {
  readonly options?: S;
  /** Whether the name alone, as a statement, calls the function. */
  readonly command?: boolean;
  /**
   * Functions are exact unless they say this. With "always", each result is marked unless `Certify => true` was
   * given; with "sometimes", the mathematics marks it by calling `context().probabilistic(name)`.
   */
  readonly probabilistic?: "always" | "sometimes";
}

export interface Signature {
  readonly parameters: readonly Kind<unknown>[];
  readonly result: Kind<unknown>;
  readonly doc: string;
  readonly when?: (...args: Value[]) => boolean;
  readonly implementation: (...args: unknown[]) => unknown;
}

export class FunctionDeclaration<S extends OptionSpecs = OptionSpecs> {
  readonly signatures: Signature[] = [];

  constructor(
    readonly kind: "function" | "operator",
    readonly name: string,
    readonly about: Partial<Documentation> & Behaviour<S>,
  ) {}

  /**
   * Adds a signature. The implementation gets the converted arguments and then the options. A signature with `when`
   * is tried before others on the same classes, and only if `when` accepts the unconverted arguments.
   */
  on<const P extends readonly Kind<unknown>[], R>(
    parameters: P,
    result: Kind<R>,
    doc: string,
    implementation: (...args: [...TypesOfKinds<P>, Options<S>]) => NoInfer<R>,
    when?: (...args: Value[]) => boolean,
  ): this {
    const untyped = implementation as unknown as Signature["implementation"];
    this.signatures.push({ parameters, result, doc, implementation: untyped, when });
    return this;
  }
}

export interface ValueDeclaration {
  readonly kind: "type" | "constant" | "variable" | "symbol" | "keyword";
  readonly name: string;
  readonly about: Documentation;
  /** Called inside a workspace, when a script first mentions the name. */
  readonly value?: () => Value;
  readonly type?: Type;
}

export type Declaration = Pick<FunctionDeclaration, "kind" | "name" | "about" | "signatures"> | ValueDeclaration;

/** A chapter of the reference. */
export interface Group {
  readonly title: string;
  /** The Macaulay2 package that the names come from. Scripts may use such names for their own variables. */
  readonly package?: string;
  /** Scripts may use the names for their own variables, though they come from no package. */
  readonly shadowable?: boolean;
  readonly declarations: readonly Declaration[];
}

type NoOptions = Record<never, never>;

/** Declares a function. One file does so; others `extend` it, in any order. */
export function builtin<S extends OptionSpecs = NoOptions>(
  name: string,
  about: Documentation & { readonly example: string } & Behaviour<S>,
): FunctionDeclaration<S> {
  return new FunctionDeclaration("function", name, about);
}

/** Adds signatures to a function that another file declares. */
export function extend<S extends OptionSpecs = NoOptions>(
  name: string,
  about: Partial<Omit<Documentation, "summary">> & Behaviour<S> = {},
): FunctionDeclaration<S> {
  return new FunctionDeclaration("function", name, about);
}

/**
 * Adds signatures to an operator: one parameter for the prefix or postfix form, two for the binary one. Adjacency is
 * "SPACE", and `x_i = v` is "_ =" with three. `!=` follows from "==", and `<` and its like from "?".
 */
export function operator<S extends OptionSpecs = NoOptions>(
  name: string,
  about: Partial<Documentation> & Behaviour<S> = {},
): FunctionDeclaration<S> {
  return new FunctionDeclaration("operator", name, about);
}

function documented(about: Documentation | string): Documentation {
  return typeof about === "string" ? { summary: about } : about;
}

/** A new builtin type, which `declareType` makes known to scripts. */
export function newType(name: string, parent: Type = types.Thing): Type {
  return new Type(name, parent);
}

export function declareType(type: Type, about: Documentation | string): ValueDeclaration {
  return { kind: "type", name: type.name ?? "", about: documented(about), value: () => type.value, type };
}

/** All workspaces share the value, so it must not be mutable. */
export function constant(name: string, value: () => Value, about: Documentation | string): ValueDeclaration {
  return { kind: "constant", name, about: documented(about), value };
}

/** A global that scripts may assign to. Each workspace gets its own `initial()`; read it with `valueOf`. */
export function variable(name: string, initial: () => Value, about: Documentation | string): ValueDeclaration {
  return { kind: "variable", name, about: documented(about), value: initial };
}

/** A protected symbol. Option names and the symbols of a `choice` need this only to have their own documentation. */
export function declareSymbol(name: string, about: Documentation | string): ValueDeclaration {
  return { kind: "symbol", name, about: documented(about) };
}

/** Documents a reserved word, or an operator that has no methods. */
export function declareKeyword(name: string, about: Documentation | string): ValueDeclaration {
  return { kind: "keyword", name, about: documented(about) };
}

/** A name such as `id` or `Ext`, which means something only with `_` or `^`. Give those operators its `kind`. */
export function functor(name: string, about: Documentation): { kind: Kind<Value>; declaration: ValueDeclaration } {
  const ownType = new Type(name, types.ScriptedFunctor);
  ownType.value = types.ScriptedFunctor;
  const value = new Atom(ownType, name);
  const kind: Kind<Value> = { name, types: [ownType], from: (given) => given, to: (given) => given };
  return { kind, declaration: constant(name, () => value, about) };
}
