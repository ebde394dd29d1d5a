import { recast } from "../../language/construction";
import { entry, hasEntry, setEntry } from "../../language/indexing";
import { UserError } from "../../runtime/errors";
import { smallStep } from "../../runtime/interruption";
import {
  anything,
  argumentsOf,
  basicList,
  builtin,
  call,
  checkedLength,
  either,
  func,
  hashTable,
  List,
  NativeFunction,
  nothing,
  orNull,
  sequence,
  symbolNamed,
  totalOrder,
  type,
  visibleList,
  type Declaration,
  type Fn,
  type Value,
} from "../declare";
import { holds } from "./iteration";
import { like, values } from "./shared-kinds";

function sublists(source: List, test: Fn, onRun: Fn | null = null, onOther: Fn | null = null): Value[] {
  const results: Value[] = [];
  let run: Value[] = [];
  const endRun = (): void => {
    if (run.length > 0) results.push(onRun ? onRun.apply(like(source, run)) : like(source, run));
    run = [];
  };
  for (const item of source.items) {
    if (holds(test, item)) run.push(item);
    else {
      endRun();
      results.push(onOther ? onOther.apply(item) : item);
    }
  }
  endRun();
  return results;
}

function mergePairs(first: List, second: List, collide: Fn): List {
  const [left, right] = [first.items, second.items];
  const merged: Value[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) {
    smallStep();
    const order = totalOrder(entry(left[i], 0n), entry(right[j], 0n));
    if (order !== 0) merged.push(order < 0 ? left[i++] : right[j++]);
    else merged.push(sequence([entry(left[i], 0n), collide.apply2(entry(left[i++], 1n), entry(right[j++], 1n))]));
  }
  checkedLength(merged.length + left.length - i + right.length - j);
  return like(first, merged.concat(left.slice(i), right.slice(j)));
}

function remembering(name: string, where: string, example: string, tableOf: (owner: Value) => Value): Declaration {
  const remembered = (key: Value, compute: Value): Fn =>
    new NativeFunction((owner) => {
      const table = tableOf(owner);
      if (!hasEntry(table, key)) setEntry(table, key, call(compute, owner));
      return entry(table, key);
    });
  return builtin(name, { summary: `Makes a function keep its value in ${where}.`, example }).on(
    [anything],
    func,
    `\`(${name} key) f\` is a function that computes \`f x\` once, and stores it under the key.`,
    (key) => new NativeFunction((compute) => remembered(key, compute)),
  );
}

const change = orNull(func);

export const listUtilities: Declaration[] = [
  builtin("sublists", {
    summary: "Gathers each run of elements that pass a test.",
    example: "sublists({1, 3, 2, 4, 5}, odd)\nsublists({1, 3, 2, 4, 5}, odd, sum, minus)",
  })
    .on([visibleList, func], values, "The other elements stay as they are.", (source, test) => sublists(source, test))
    .on([visibleList, func, change], values, "Applies a function to each run.", (source, test, onRun) =>
      sublists(source, test, onRun),
    )
    .on([visibleList, func, change, change], values, "Applies the last function to the other elements.", sublists),
  builtin("mergePairs", {
    summary: "Merges two lists of pairs that are sorted by their first elements.",
    example: "mergePairs({(1, 2), (3, 1)}, {(0, 1), (3, 3)}, plus)",
  }).on([basicList, basicList, func], basicList, "The function combines the values of a shared key.", mergePairs),
];

export const functionUtilities: Declaration[] = [
  builtin("uncurry", {
    summary: "Applies a function of functions to one argument after another.",
    example: "uncurry(a -> b -> a - b, (5, 2))",
  }).on([func, anything], anything, "`uncurry(f, (a, b))` is `(f a) b`.", (f, given) =>
    argumentsOf(given).reduce<Value>((next, argument) => call(next, argument), f),
  ),
  remembering(
    "cacheValue",
    "the cache of its argument",
    "size' = (cacheValue symbol Size)(I -> numgens I)\nsize' ideal 6",
    (owner) => entry(owner, symbolNamed("cache")),
  ),
  remembering(
    "stashValue",
    "its argument, a mutable table",
    "count = (stashValue symbol Count)(H -> #H)\ncount new MutableHashTable",
    (owner) => owner,
  ),
  builtin("newClass", {
    summary: "A list or a table as an instance of another type.",
    example: "newClass(Array, {1, 2})",
  }).on(
    [type, either(basicList, hashTable)],
    anything,
    "Unlike `new`, it calls no installed method.",
    (made, contents) => recast(made, contents),
  ),
  builtin("notImplemented", { summary: "Marks what your script cannot do yet.", example: "try notImplemented()" }).on(
    [anything],
    nothing,
    "Stops with an error.",
    () => {
      throw new UserError("not implemented yet");
    },
  ),
];
