import { activeSession, methodEpoch, session } from "./session";
import type { Fn } from "./values/function";
import { classOf } from "./values/traits";
import type { Type, Value } from "./values/type";

export interface Method {
  readonly types: readonly Type[];
  /** The function that a user installed. Builtin methods have none. */
  readonly installed?: Fn;
  /** A method with a guard yields to the next best when the guard says no. */
  readonly guard?: (args: readonly Value[]) => boolean;
  /** `options` holds the `key => value` pairs of the call. */
  invoke(args: Value[], options: readonly Value[]): Value;
}

export const noOptions: readonly Value[] = [];
const CACHE_SIZE = 512;

/** The methods of one function or operator: the builtin ones, and those that the active session has installed. */
export class Generic {
  private readonly suppliers: (() => Method[])[] = [];
  private readonly supplied: Method[] = [];
  private readonly cache = new Map<number | string, Method[]>();
  private epoch = -1;
  private lastKey: number | string = -1;
  private lastCandidates: Method[] = [];

  constructor(readonly name: string) {}

  /** The methods are made when first needed, so that starting costs nothing for each operator. */
  addBuiltinMethods(supplier: () => Method[]): void {
    this.suppliers.push(supplier);
  }

  get builtinMethods(): readonly Method[] {
    for (; this.suppliers.length > 0; this.suppliers.shift()) this.supplied.push(...this.suppliers[0]());
    return this.supplied;
  }

  installedMethods(): readonly Method[] {
    return activeSession()?.methods.get(this) ?? [];
  }

  install(method: Method): void {
    this.uninstall(method.types);
    session().methods.set(this, [...this.installedMethods(), method]);
  }

  uninstall(types: readonly Type[]): void {
    const differs = (old: Method): boolean =>
      old.types.length !== types.length || old.types.some((type, i) => type !== types[i]);
    session().methods.set(this, this.installedMethods().filter(differs));
    methodEpoch.current++;
  }

  /** The method to call on `args`. */
  select(args: readonly Value[]): Method | undefined {
    if (this.epoch !== methodEpoch.current || this.cache.size > CACHE_SIZE) {
      this.epoch = methodEpoch.current;
      this.cache.clear();
      this.lastKey = -1;
    }
    const key = keyOf(args);
    if (key !== this.lastKey) {
      let candidates = this.cache.get(key);
      if (!candidates) this.cache.set(key, (candidates = this.applicable(args.map(classOf))));
      this.lastKey = key;
      this.lastCandidates = candidates;
    }
    for (const method of this.lastCandidates) if (!method.guard || method.guard(args)) return method;
    return undefined;
  }

  /** Best first. As in Macaulay2, an earlier argument's nearer ancestor wins whatever the later ones are. */
  applicable(types: readonly Type[]): Method[] {
    const fits = (method: Method): boolean =>
      method.types.length === types.length && types.every((type, i) => type.inherits(method.types[i]));
    const rank = (method: Method): number => (method.installed ? 0 : method.guard ? 1 : 2);
    return [...this.installedMethods(), ...this.builtinMethods].filter(fits).sort((a, b) => {
      const i = a.types.findIndex((type, j) => type !== b.types[j]);
      if (i < 0) return rank(a) - rank(b);
      return a.types[i].inherits(b.types[i]) ? -1 : 1;
    });
  }
}

const MOST_ARGUMENTS = 8;

/** A small integer for the usual calls, since those are the cheapest keys of a Map. */
function keyOf(args: readonly Value[]): number | string {
  if (args.length > MOST_ARGUMENTS) return "many";
  let key = 0;
  for (const argument of args) {
    const { id } = classOf(argument);
    if (id >= 8191 || args.length > 4) return args.map((each) => classOf(each).id).join();
    key = key * 8192 + id + 1;
  }
  return key;
}

const generics = new Map<string, Generic>();

/**
 * The methods of the builtin or operator with this name. Prefix and postfix forms are the methods with one argument.
 * Adjacency is "SPACE", and assignment to `x op y` is `op` followed by " =".
 */
export function genericNamed(name: string): Generic {
  let generic = generics.get(name);
  if (!generic) generics.set(name, (generic = new Generic(name)));
  return generic;
}
