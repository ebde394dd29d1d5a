import { smallStep } from "../../runtime/interruption";
import { generatePaced, joinPaced, mapPaced } from "../../runtime/pacing";
import { appendAll, checkedLength, splitText } from "./list";
import { Thing, types } from "./type";

export type NetLike = Net | string;

/** A block of text with a baseline. Rows may be shorter than `width`. */
export class Net extends Thing {
  readonly width: number;

  /** `height` counts the rows down to the baseline, so one line of text has height 1 and depth 0. */
  constructor(
    readonly rows: readonly string[],
    readonly height = 1,
    width = 0,
  ) {
    super(types.Net);
    for (const row of rows) {
      smallStep();
      if (row.length > width) width = row.length;
    }
    this.width = width;
  }

  static of(net: NetLike): Net {
    return typeof net === "string" ? new Net(splitText(net, "\n")) : net;
  }

  get depth(): number {
    return this.rows.length - this.height;
  }

  /** The number of characters in the bounding box, which is what a budget counts. */
  get area(): number {
    return this.width * this.rows.length;
  }

  raised(rows: number): Net {
    return new Net(this.rows, this.height + rows, this.width);
  }

  equals(other: Net): boolean {
    return this.height === other.height && this.toString() === other.toString();
  }

  override toString(): string {
    return joinPaced(this.rows, "\n");
  }
}

/** Side by side, with baselines aligned. */
export function beside(parts: readonly NetLike[]): Net {
  const nets = mapPaced(parts, Net.of);
  if (nets.length === 0) return new Net([], 0);
  let [height, depth] = [-Infinity, -Infinity];
  for (const net of nets) {
    smallStep();
    height = Math.max(height, net.height);
    depth = Math.max(depth, net.depth);
  }
  const rows = generatePaced(checkedLength(height + depth), () => "");
  const filled = mapPaced(rows, () => 0);
  let column = 0;
  for (const net of nets) {
    net.rows.forEach((row, index) => {
      smallStep();
      if (row === "") return;
      const at = height - net.height + index;
      rows[at] += " ".repeat(column - filled[at]) + row;
      filled[at] = column + row.length;
    });
    column += net.width;
  }
  return new Net(rows, height, column);
}

/** One above the other, with the baseline of the first. */
export function stack(parts: readonly NetLike[]): Net {
  const rows: string[] = [];
  let width = 0;
  for (const part of parts) {
    const net = Net.of(part);
    checkedLength(rows.length + net.rows.length);
    appendAll(rows, net.rows);
    width = Math.max(width, net.width);
  }
  return new Net(rows, parts.length > 0 ? Net.of(parts[0]).height : 0, width);
}

export function separated(parts: readonly NetLike[], separator: NetLike): Net {
  if (parts.length === 0) return Net.of("");
  const between = Net.of(separator);
  return beside(generatePaced(2 * parts.length - 1, (i) => (i % 2 === 0 ? parts[i / 2] : between)));
}

export function superscripted(base: NetLike, exponent: NetLike): Net {
  const [below, above] = [Net.of(base), Net.of(exponent)];
  return beside([below, above.raised(Math.max(1, below.height - 1) + above.depth)]);
}

/** Around more than three rows, the parentheses are drawn at full height. */
export function parenthesized(inner: NetLike): Net {
  const net = Net.of(inner);
  if (net.rows.length <= 3) return beside(["(", net, ")"]);
  const side = (top: string, bottom: string): Net =>
    new Net([top, ...net.rows.slice(2).map(() => "|"), bottom], net.height);
  return beside([side("/", "\\"), net, side("\\", "/")]);
}

export function subscripted(base: NetLike, index: NetLike): Net {
  const [above, below] = [Net.of(base), Net.of(index)];
  return beside([above, below.raised(-above.depth - below.height)]);
}

export type Alignment = "left" | "center" | "right";

export function aligned(part: NetLike, width: number, alignment: Alignment): Net {
  const net = Net.of(part);
  const spare = Math.max(0, width - net.width);
  const margin = " ".repeat(alignment === "left" ? 0 : alignment === "right" ? spare : (spare + 1) >> 1);
  const rows = mapPaced(net.rows, (row) => margin + row);
  return new Net(rows, net.height, net.width + spare);
}

/** The bar lies on the baseline. */
export function fraction(numerator: NetLike, denominator: NetLike): Net {
  const [top, bottom] = [Net.of(numerator), Net.of(denominator)];
  const width = Math.max(top.width, bottom.width);
  const pile = stack([aligned(top, width, "center"), "-".repeat(width), aligned(bottom, width, "center")]);
  return new Net(pile.rows, top.rows.length + 1, width);
}

/** Rows of cells in aligned columns, with the baseline of the first row. */
export function grid(cells: readonly (readonly NetLike[])[], gap = " ", alignment: Alignment = "left"): Net {
  const nets = cells.map((row) => row.map(Net.of));
  const widths: number[] = [];
  for (const row of nets) row.forEach((net, j) => (widths[j] = Math.max(widths[j] ?? 0, net.width)));
  return stack(
    nets.map((row) =>
      separated(
        row.map((net, j) => aligned(net, widths[j], alignment)),
        gap,
      ),
    ),
  );
}
