// Cuts one long formula into pages that each typeset by themselves, and lets each page break into lines.

const pageLength = 4000;
/** A browser takes about a second to lay out this much. */
const longestPage = 30_000;
/** Brackets around less than this stay tall and unbroken. */
const shortGroup = 80;

const token =
  /\\(?:begin|end)\{[^}]*\}|\\(?:left|right)(?![a-zA-Z])\s*(?:\\[a-zA-Z]+|\\?.)|\\[a-zA-Z]+|\\.|[^\\{},+-]+|./gs;
const opens = (text: string): boolean => text === "{" || /^\\(begin\{|left[^a-zA-Z])/.test(text);
const closes = (text: string): boolean => text === "}" || /^\\(end\{|right[^a-zA-Z])/.test(text);

/** A group under construction, as the pieces between the places where it could break. */
interface Group {
  readonly opening: string;
  readonly pieces: string[];
}

function append({ pieces }: Group, text: string): void {
  pieces[pieces.length - 1] += text;
}

/** TeX never breaks a line between `\left` and `\right`, so a long list gets brackets of a fixed size. */
function close(group: Group, closing: string, outer: Group): void {
  const { opening, pieces } = group;
  const whole = pieces.length > shortGroup ? undefined : pieces.join("");
  if (!opening.startsWith("\\left") || pieces.length === 1 || (whole !== undefined && whole.length < shortGroup)) {
    return append(outer, opening + (whole ?? pieces.join("")) + closing);
  }
  append(outer, opening.replace("\\left", "\\bigl") + pieces[0]);
  for (let i = 1; i < pieces.length; i++) outer.pieces.push(pieces[i]);
  append(outer, closing.replace("\\right", "\\bigr"));
}

function piecesOf(latex: string): string[] {
  const stack: Group[] = [{ opening: "", pieces: [""] }];
  for (const [text] of latex.matchAll(token)) {
    const group = stack.at(-1)!;
    if (opens(text)) stack.push({ opening: text, pieces: [""] });
    else if (closes(text) && stack.length > 1) close(stack.pop()!, text, stack.at(-1)!);
    else if ((text === "+" || text === "-") && !/(^|[_^])$/.test(group.pieces.at(-1)!.slice(-1)))
      group.pieces.push(text);
    else append(group, text);
    if (text === ",") group.pieces.push("");
  }
  return stack.length === 1 ? stack[0].pieces : [latex];
}

function gathered(pieces: readonly string[], separator: string): string[] {
  const pages: string[] = [];
  for (const piece of pieces) {
    const fits = pages.length > 0 && pages.at(-1)!.length + piece.length <= pageLength;
    if (fits) pages[pages.length - 1] += separator + piece;
    else pages.push(piece);
  }
  return pages;
}

/** A tall matrix becomes blocks of its rows. */
function rowBlocks(piece: string): string[] {
  const parts = piece.split(/(\\begin\{array\}\{[^}]*\}|\\begin\{[a-zA-Z]*matrix\}|\\end\{[^}]*\})/);
  if (piece.length <= 3 * pageLength || parts.length !== 5) return [piece];
  const [before, begin, rows, end, after] = parts;
  return gathered(rows.split("\\\\"), "\\\\").map((block) => before + begin + block + end + after);
}

/** Undefined if the formula has a part that is too long for a page. */
export function latexPages(latex: string): string[] | undefined {
  const breakable = piecesOf(latex).map((piece) => (piece.endsWith(",") ? `${piece}\\allowbreak ` : piece));
  const pages = gathered(breakable, "").flatMap(rowBlocks);
  return pages.every((page) => page.length <= longestPage) ? pages : undefined;
}
