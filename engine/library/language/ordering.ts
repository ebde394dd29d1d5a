import { checkpoint } from "../../runtime/interruption";
import { UserError } from "../../runtime/errors";
import { everyPaced, mapPaced } from "../../runtime/pacing";
import {
  anything,
  basicList,
  bool,
  builtin,
  func,
  infinity,
  int,
  negativeInfinity,
  totalOrder,
  visibleListOf,
  type Declaration,
  type List,
  type Value,
} from "../declare";
import { like, plainList } from "./shared-kinds";

/** A stable sort. `sign` is -1 for descending order. */
function sorted<T>(items: readonly T[], key: (item: T) => Value, sign: number): T[] {
  let count = 0;
  return items.toSorted((a, b) => {
    if ((count++ & 63) === 0) checkpoint();
    return sign * totalOrder(key(a), key(b));
  });
}

function sorting(name: string, direction: string, sign: number): Declaration {
  const about = { summary: `Sorts in ${direction} order.`, example: `${name} {3, 1, 2}\n${name}({3, -1, -2}, abs)` };
  return builtin(name, about)
    .on([plainList], plainList, "Elements are compared with `?`.", (source) =>
      like(
        source,
        sorted(source.items, (item) => item, sign),
      ),
    )
    .on([plainList, func], plainList, "By the values of the function.", (source, f) => {
      const keyed = source.items.map((item) => ({ item, key: f.apply(item) }));
      return like(
        source,
        mapPaced(
          sorted(keyed, ({ key }) => key, sign),
          ({ item }) => item,
        ),
      );
    });
}

/** The index of the first greatest element, or with sign -1 of the first least. */
function extremeIndex(items: readonly Value[], sign: number): number {
  if (items.length === 0) throw new UserError("expected a list that is not empty");
  let best = 0;
  for (let i = 1; i < items.length; i++) {
    checkpoint();
    if (sign * totalOrder(items[i], items[best]) > 0) best = i;
  }
  return best;
}

function extreme(name: "max" | "min", adjective: string, sign: number): Declaration[] {
  const ofEmpty = sign > 0 ? negativeInfinity : infinity;
  return [
    builtin(name, { summary: `The ${adjective} element.`, example: `${name} {3, 1, 2}\n${name}(4, 5)` }).on(
      [visibleListOf(anything)],
      anything,
      `Of a list or of the arguments. For an empty list it is ${ofEmpty.name}.`,
      (items) => (items.length === 0 ? ofEmpty : items[extremeIndex(items, sign)]),
    ),
    builtin(`${name}Position`, {
      summary: `The index of the ${adjective} element.`,
      example: `${name}Position {3, 1, 5}`,
    }).on([basicList], int, "The first such index.", ({ items }: List) => extremeIndex(items, sign)),
  ];
}

export const orderings: Declaration[] = [
  sorting("sort", "increasing", 1),
  sorting("rsort", "decreasing", -1),
  ...extreme("max", "greatest", 1),
  ...extreme("min", "least", -1),
  builtin("isSorted", { summary: "Whether a list is in increasing order.", example: "isSorted {1, 2, 2}" }).on(
    [visibleListOf(anything)],
    bool,
    "Equal neighbours are allowed.",
    (items) => everyPaced(items, (item, i) => i === 0 || totalOrder(items[i - 1], item) <= 0),
  ),
];
