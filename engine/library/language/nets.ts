import { checkpoint } from "../../runtime/interruption";
import {
  aligned,
  anything,
  beside,
  bool,
  builtin,
  checkedLength,
  choice,
  either,
  int,
  isVisibleList,
  List,
  listOf,
  mismatch,
  natural,
  Net,
  net,
  netOf,
  operator,
  option,
  restricted,
  stack,
  string,
  visibleListOf,
  type Alignment,
  type Declaration,
  type Options,
  type Value,
} from "../declare";
import { wrapped } from "../../language/printing/layout";

function netsIn(value: Value, found: Net[] = []): Net[] {
  checkpoint();
  if (value instanceof List) for (const item of value.items) netsIn(item, found);
  else if (typeof value === "string" || value instanceof Net) checkedLength(found.push(Net.of(value)));
  else if (value !== null) throw mismatch("nets, strings or lists of them", value);
  return found;
}

const extent = restricted(int, "a size below a million", (n) => Math.abs(n) < 1e6);
const spacing = restricted(natural, "a spacing below a thousand", (n) => n < 1000);
const side = choice("Left", "Center", "Right");

const tableOptions = {
  Boxes: option(
    either(
      bool,
      restricted(
        listOf(either(bool, listOf(natural))),
        "a choice for the rows and one for the columns",
        (pair) => pair.length === 2,
      ),
    ),
    true,
    "Whether to draw lines around the cells. In `{rows, columns}` each is true, false or the list of the rows or columns that have a line before them.",
  ),
  Alignment: option(either(side, listOf(side)), "Left", "Left, Center or Right, or a list with one for each column."),
  HorizontalSpace: option(spacing, 0, "The number of spaces on each side of a cell."),
  VerticalSpace: option(spacing, 0, "The number of blank lines above and below a cell."),
  BaseRow: option(natural, 0, "The row whose baseline is that of the whole."),
};

function netList(items: readonly Value[], options: Options<typeof tableOptions>): Net {
  const { Boxes, Alignment, HorizontalSpace, VerticalSpace, BaseRow } = options;
  const cells = items.map((row) =>
    (isVisibleList(row) ? row.items : [row]).map((cell) => (checkpoint(), netOf(cell ?? ""))),
  );
  const widths: number[] = [];
  for (const row of cells) row.forEach((cell, j) => (widths[j] = Math.max(widths[j] ?? 0, cell.width)));
  checkedLength(cells.length * widths.length);
  const alignment = (j: number): Alignment =>
    (typeof Alignment === "string" ? Alignment : (Alignment[j] ?? "Left")).toLowerCase() as Alignment;
  const gap = " ".repeat(HorizontalSpace);
  const [rowLines, columnLines] = typeof Boxes === "boolean" ? [Boxes, Boxes] : Boxes;
  const drawn = (lines: typeof rowLines, i: number): boolean =>
    typeof lines === "boolean" ? lines : lines.includes(i);
  const border = (j: number, space: string, bar: string): string => {
    const [before, after] = [j > 0 ? space : "", j < widths.length ? space : ""];
    return drawn(columnLines, j) ? before + bar + after : before && after;
  };
  const line = (parts: string[], space = gap, bar = "|"): string =>
    parts.map((part, j) => border(j, space, bar) + part).join("") +
    (parts.length > 0 ? "" : border(0, space, bar)) +
    border(parts.length, space, bar);
  const rule = line(
    widths.map((width) => "-".repeat(width)),
    "-".repeat(HorizontalSpace),
    "+",
  );
  const blank = new Array<string>(VerticalSpace).fill(line(widths.map((width) => " ".repeat(width))));
  const rows: string[] = [];
  let height = 1;
  cells.forEach((row, i) => {
    checkpoint();
    const columns = widths.map((width, j) => aligned(row[j] ?? "", width, alignment(j)));
    const whole = beside(columns);
    if (i > 0) rows.push(...blank);
    if (drawn(rowLines, i)) rows.push(rule, ...blank);
    if (i === BaseRow) height = rows.length + whole.height;
    for (let r = 0; r < whole.rows.length; r++) {
      rows.push(line(columns.map((cell, j) => (cell.rows[r - whole.height + cell.height] ?? "").padEnd(widths[j]))));
    }
  });
  if (drawn(rowLines, cells.length)) rows.push(...blank, rule);
  return new Net(cells.length === 0 && Boxes === true ? ["++", "++"] : rows, height);
}

export const nets: Declaration[] = [
  operator("|").on([net, net], net, "Side by side, with baselines aligned.", (a, b) => beside([a, b])),
  operator("||", { summary: "Stacks nets or matrices, one above the other.", example: '"ab" || "c"' }).on(
    [net, net],
    net,
    "The result has the baseline of the first.",
    (a, b) => stack([a, b]),
  ),
  operator("^").on([net, extent], net, "Raises a net by so many lines.", (block, rows) => block.raised(rows)),
  operator("==").on([net, net], bool, "Whether the text and the baseline agree.", (a, b) => a.equals(b)),
  builtin("stack", { summary: "Stacks nets and strings.", example: 'stack {"ab", "c"}' }).on(
    [anything],
    net,
    "Lists are flattened.",
    (parts) => stack(netsIn(parts)),
  ),
  builtin("horizontalJoin", {
    summary: "Sets nets and strings side by side.",
    example: 'horizontalJoin("a", net(1/2))',
  }).on([anything], net, "Lists are flattened.", (parts) => beside(netsIn(parts))),
  builtin("unstack", { summary: "The rows of a net.", example: "unstack net(1/2)" }).on(
    [net],
    listOf(string),
    "From top to bottom.",
    (block) => block.rows,
  ),
  builtin("width", { summary: "The width of a net.", example: "width net 100" }).on(
    [net],
    int,
    "In characters.",
    (block) => block.width,
  ),
  builtin("height", { summary: "The height of a net.", example: "height net(1/2)" }).on(
    [net],
    int,
    "The number of rows down to the baseline.",
    (block) => block.height,
  ),
  builtin("depth", { summary: "The depth of a net.", example: "depth net(1/2)" }).on(
    [net],
    int,
    "The number of rows below the baseline.",
    (block) => block.depth,
  ),
  builtin("pad", { summary: "Widens a string or a net with spaces.", example: 'pad(5, "ab") | pad("cd", 5)' })
    .on([string, extent], string, "On the right.", (text, width) => text.padEnd(width))
    .on([extent, string], string, "On the left.", (width, text) => text.padStart(width))
    .on([net, extent], net, "On the right.", (block, width) => aligned(block, width, "left"))
    .on([extent, net], net, "On the left.", (width, block) => aligned(block, width, "right")),
  builtin("centerString", { summary: "Centres a string or a net.", example: 'centerString(6, "ab")' }).on(
    [extent, net],
    net,
    "In the given width.",
    (width, block) => aligned(block, width, "center"),
  ),
  builtin("wrap", { summary: "Breaks a wide net into strips.", example: "wrap(20, net toList(1..20))" }).on(
    [extent, net],
    net,
    "Each has at most the given width.",
    (width, block) => wrapped(block, width),
  ),
  builtin("netList", { summary: "Lays out a table.", example: "netList {{1, 2}, {30, 40}}", options: tableOptions }).on(
    [visibleListOf(anything)],
    net,
    "Each element is a row: a list of cells, or one cell.",
    netList,
  ),
];
