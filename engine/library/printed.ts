import {
  externalOf,
  inlineOf,
  showsTypeWhenSilent,
  texOf,
  textOf,
  typeLineOf,
  typeName,
} from "../language/printing/forms";
import { topLevelNet, wrapped } from "../language/printing/layout";
import { session } from "../language/session";
import { beside, type Net } from "../language/values/net";
import { classOf } from "../language/values/traits";
import type { Value } from "../language/values/type";
import { joinPaced, mapPaced } from "../runtime/pacing";

export interface Page {
  readonly text: string;
  readonly more: boolean;
}

function lines(net: Net): string {
  return joinPaced(
    mapPaced(net.rows, (row) => row.trimEnd()),
    "\n",
  );
}

/**
 * The printed forms of a value, each made when asked for. A budget is a number of characters: the cost is bounded by
 * it, and the form ends with an ellipsis if it was cut. A form can be cancelled, and all but `inline` and `className`
 * can run a method that the script installed; so they may throw, which `Workspace.attempt` turns into an outcome.
 */
export class Printed {
  constructor(
    readonly value: Value,
    private readonly within: <T>(action: () => T) => T,
  ) {}

  className(): string {
    return this.within(() => typeName(classOf(this.value)));
  }

  /** One line of at most `budget` characters. */
  inline(budget = 80): string {
    return this.within(() => inlineOf(this.value, budget));
  }

  /** `toString`, from character `offset` on. */
  page(offset = 0, length = Infinity): Page {
    const text = this.within(() => textOf(this.value, offset + length));
    return { text: text.slice(offset, offset + length), more: text.length > offset + length };
  }

  external(): string {
    return this.within(() => externalOf(this.value));
  }

  /** The two-dimensional form. */
  net(budget = Infinity): string {
    return this.within(() => lines(topLevelNet(this.value, budget)));
  }

  tex(budget = Infinity): string {
    return this.within(() => texOf(this.value, budget));
  }

  /** What follows `o5 : `, which can take several lines. */
  typeLine(): string | undefined {
    const net = this.within(() => typeLineOf(this.value));
    return net && lines(net);
  }

  /** What the command line prints for statement `number`: the `o5 = ` and `o5 : ` parts, each after a blank line. */
  transcript(number: number, silent = false, budget = Infinity): string {
    const { value } = this;
    if (value === null || (silent && !showsTypeWhenSilent(value))) return "";
    return this.within(() => {
      const printWidth = session().globals.get("printWidth")?.value;
      const label = `o${number}`;
      const width =
        typeof printWidth === "bigint" && printWidth > 0n ? Math.max(10, Number(printWidth) - label.length - 3) : 0;
      const type = typeLineOf(value);
      const parts = silent
        ? []
        : [beside([`${label} = `, wrapped(topLevelNet(value, budget), width, typeof value === "object")])];
      if (type) parts.push(beside([`${label} : `, type]));
      return parts.map((part) => `\n${lines(part)}\n`).join("");
    });
  }
}
