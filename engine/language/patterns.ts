import { UserError } from "../runtime/errors";
import { limits } from "../runtime/limits";
import { possiblyLongStep } from "../runtime/long-step";
import { checkedLength } from "./values/list";

const posixClasses = new Map(
  Object.entries({
    alpha: "A-Za-z",
    digit: "0-9",
    alnum: "A-Za-z0-9",
    upper: "A-Z",
    lower: "a-z",
    space: "\\s",
    blank: " \\t",
    punct: "!-\\/:-@\\[-`{-~",
    xdigit: "0-9A-Fa-f",
    print: " -~",
    graph: "!-~",
    word: "\\w",
  }),
);

/** Perl's spellings that JavaScript lacks. */
const anchors = new Map(
  Object.entries({
    "\\`": "(?<![^])",
    "\\A": "(?<![^])",
    "\\'": "(?![^])",
    "\\z": "(?![^])",
    "\\<": "\\b(?=\\w)",
    "\\>": "\\b(?<=\\w)",
  }),
);

/** As in Macaulay2, `^` and `$` match at each line, and `.` matches no newline. */
function compiled(pattern: string): RegExp {
  const ignoresCase = pattern.startsWith("(?i)");
  const translated = pattern
    .slice(ignoresCase ? 4 : 0)
    .replace(/\\.|\[:(\w+):\]/g, (part, name?: string) => (name ? posixClasses.get(name) : anchors.get(part)) ?? part);
  try {
    return new RegExp(translated, ignoresCase ? "dgmi" : "dgm");
  } catch {
    throw new UserError(`invalid regular expression: ${pattern.slice(0, 100)}`);
  }
}

const SHORT_TEXT = 20_000;
const FEW_STEPS = 2e7;

/** A bound on the ways in which a search can backtrack, by the length of the text. */
function backtrackingBound({ source }: RegExp): (length: number) => number {
  if (source.length > 1000) return () => Infinity;
  const skeleton = source.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]|(?<=\()\?/g, "a");
  const count = (signs: RegExp): number => skeleton.match(signs)?.length ?? 0;
  const [repeats, choices] = [count(/[*+{]/g), count(/[?|]/g)];
  // A repeated group can choose afresh at each character.
  if (/[*+{?|][^]*\)[*+{]/.test(skeleton)) return (length) => (1 + repeats + choices) ** (length + 1);
  // Otherwise a way is a start, an end for each repetition, and a branch of each choice.
  return (length) => {
    let ways = 2 ** choices;
    for (let i = 1; i <= repeats + 1; i++) ways *= (length + i) / i;
    return ways;
  };
}

interface Prepared {
  readonly expression: RegExp;
  readonly ways: (length: number) => number;
}

const KEPT_PATTERNS = 64;
const recent = new Map<string, Prepared>();

function prepared(pattern: string): Prepared {
  let known = recent.get(pattern);
  if (known) return known;
  if (recent.size >= KEPT_PATTERNS) recent.clear();
  const expression = compiled(pattern);
  recent.set(pattern, (known = { expression, ways: backtrackingBound(expression) }));
  return known;
}

/** The start and end of each match and of its groups, in one array. It runs as a `longStep`. */
const search = (expression: RegExp, text: string, from: number, most: number): [Int32Array, number] => {
  let [bounds, used, count] = [new Int32Array(16), 0, 0];
  expression.lastIndex = from;
  for (let match; count < most && (match = expression.exec(text)); count++) {
    for (const span of match.indices ?? []) {
      if (used === bounds.length) {
        const full = bounds;
        (bounds = new Int32Array(2 * used)).set(full);
      }
      bounds[used++] = span ? span[0] : text.length;
      bounds[used++] = span ? span[1] : text.length;
    }
    if (match[0] === "") expression.lastIndex++;
  }
  return [used === bounds.length ? bounds : bounds.slice(0, used), count];
};

/** The matches of a regular expression. Group 0 is a whole match, and an unused group is empty, at the text's end. */
export class Matches {
  readonly count: number;
  readonly groups: number;
  private readonly bounds: Int32Array;

  constructor(
    pattern: string,
    readonly text: string,
    { from = 0, most = limits.listLength + 1 } = {},
  ) {
    const { expression, ways } = prepared(pattern);
    const args = [expression, text, from, most] as const;
    const length = Math.max(0, text.length - from);
    const isQuick = length <= SHORT_TEXT && ways(length) < FEW_STEPS;
    [this.bounds, this.count] = isQuick ? search(...args) : possiblyLongStep(search, ...args);
    this.groups = checkedLength(this.count) && this.bounds.length / (2 * this.count);
  }

  start(match: number, group = 0): number {
    return this.bounds[2 * (match * this.groups + group)];
  }

  end(match: number, group = 0): number {
    return this.bounds[2 * (match * this.groups + group) + 1];
  }

  matched(match: number, group = 0): string {
    return group < this.groups ? this.text.slice(this.start(match, group), this.end(match, group)) : "";
  }

  /** The text between a match and the one before it. `count` stands for the end of the text. */
  before(match: number): string {
    return this.text.slice(match > 0 ? this.end(match - 1) : 0, match < this.count ? this.start(match) : undefined);
  }
}
