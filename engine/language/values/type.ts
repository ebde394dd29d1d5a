/**
 * ZZ is `bigint`, RR is `number`, QQ is `Rational`. Any other object is a `Thing`, or an instance of a class that
 * the library has described with `registerClass`.
 */
export type Value = bigint | number | string | boolean | null | object;

/** A value that belongs to the language itself, and so carries its class. */
export abstract class Thing {
  declare readonly type: Type;

  constructor(type: Type) {
    this.type = type;
  }
}

let typeCount = 0;

/** A node of the inheritance tree. Methods are not kept here, so that workspaces can share the builtin types. */
export class Type extends Thing {
  readonly id = typeCount++;
  /** What scripts see of this type. It is the ring, where a ring is the class of its elements. */
  value: Value = this;
  /** Whether instances can change, and so are compared by identity. */
  mutable: boolean;
  /** For a type of hash table that has a subclass of `HashTable` to itself: how `new` makes one. */
  newTable?: (entries: Iterable<[Value, Value]>) => Value;

  constructor(
    readonly name: string | undefined,
    readonly parent: Type | undefined,
    metaclass?: Type,
  ) {
    super(metaclass ?? types.Type);
    this.mutable = parent?.mutable ?? false;
  }

  inherits(ancestor: Type): boolean {
    if (this === ancestor) return true;
    for (let type = this.parent; type; type = type.parent) if (type === ancestor) return true;
    return false;
  }
}

/** Each type with its parent, parents first. */
const parents = {
  Thing: undefined,
  Nothing: "Thing",
  Boolean: "Thing",
  Number: "Thing",
  ZZ: "Number",
  QQ: "Number",
  RR: "Number",
  InfiniteNumber: "Number",
  IndeterminateNumber: "Number",
  Net: "Thing",
  String: "Net",
  Symbol: "Thing",
  Keyword: "Symbol",
  File: "Thing",
  Manipulator: "Thing",
  Function: "Thing",
  FunctionClosure: "Function",
  CompiledFunction: "Function",
  MethodFunction: "Function",
  MethodFunctionWithOptions: "Function",
  ScriptedFunctor: "Thing",
  BasicList: "Thing",
  VisibleList: "BasicList",
  List: "VisibleList",
  VerticalList: "List",
  NumberedVerticalList: "VerticalList",
  Sequence: "VisibleList",
  Array: "VisibleList",
  AngleBarList: "VisibleList",
  MutableList: "BasicList",
  Option: "BasicList",
  Time: "BasicList",
  Command: "BasicList",
  Partition: "BasicList",
  IndexedVariable: "BasicList",
  Expression: "BasicList",
  Holder: "Expression",
  Sum: "Expression",
  Product: "Expression",
  Power: "Expression",
  Divide: "Expression",
  Minus: "Expression",
  HashTable: "Thing",
  OptionTable: "HashTable",
  VirtualTally: "HashTable",
  Tally: "VirtualTally",
  Set: "Tally",
  MutableHashTable: "HashTable",
  CacheTable: "MutableHashTable",
  IndexedVariableTable: "MutableHashTable",
  Package: "Thing",
  Type: "MutableHashTable",
  SelfInitializingType: "Type",
  Ring: "Type",
  RingElement: "Thing",
} as const;

type TypeName = keyof typeof parents;

function coreTypes(): Record<TypeName, Type> {
  const made = {} as Record<TypeName, Type>;
  // Type is its own class, so classes are filled in once every node exists.
  const pending = {} as Type;
  const names = Object.keys(parents) as TypeName[];
  for (const name of names) {
    const parent = parents[name];
    made[name] = new Type(name, parent && made[parent], pending);
    if (name === "MutableList" || name === "MutableHashTable") made[name].mutable = true;
  }
  const metaclassOf = (type: Type): Type => {
    if (type === made.ZZ || type === made.QQ) return made.Ring;
    const constructs = type.inherits(made.VerticalList) || type === made.Command || type.parent === made.Expression;
    return constructs ? made.SelfInitializingType : made.Type;
  };
  for (const name of names) Object.assign(made[name], { type: metaclassOf(made[name]) });
  return { ...made };
}

export const types: Readonly<Record<TypeName, Type>> = coreTypes();

/** The class of the elements of `ring`. The caller keeps one for each ring. */
export function elementType(ring: object, parent: Type = types.RingElement): Type {
  const type = new Type(undefined, parent);
  type.value = ring;
  return type;
}

/** A value with no content but its name, such as `infinity`. */
export class Atom extends Thing {
  constructor(
    type: Type,
    readonly name: string,
  ) {
    super(type);
  }
}

export const infinity = new Atom(types.InfiniteNumber, "infinity");
export const negativeInfinity = new Atom(types.InfiniteNumber, "-infinity");
export const indeterminate = new Atom(types.IndeterminateNumber, "indeterminate");
