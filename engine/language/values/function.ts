import type { HashTable } from "./hash-table";
import { sequence } from "./list";
import { Thing, type Value } from "./type";

/** A function has one argument, which is a sequence when it was called with none or several. */
export abstract class Fn extends Thing {
  /** The name of a builtin. A user's function is named by the first global that holds it. */
  declare readonly name?: string;

  /** Whether the function runs when it is the value of a whole statement, as `exit` does. */
  isCommand(): boolean {
    return false;
  }

  /** The defaults of the function's options; true if it takes any; undefined if it takes none. */
  options(): HashTable | true | undefined {
    return undefined;
  }

  abstract apply(argument: Value): Value;

  /** Where the function was written, as in `[main.m2ts:3:5]`, if in a script. */
  place(): string {
    return "";
  }

  /** The same as applying to `(first, second)`, without building the sequence where that can be avoided. */
  apply2(first: Value, second: Value): Value {
    return this.applyMany([first, second]);
  }

  /** The same as applying to the sequence of `items`, which the function may keep. */
  applyMany(items: Value[]): Value {
    return this.apply(sequence(items));
  }
}
