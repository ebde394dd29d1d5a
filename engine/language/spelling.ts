/** Edits between two words, where swapping neighbours is one edit and a change of case is a small one. */
function distance(first: string, second: string): number {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = a[i - 1] !== b[j - 1] ? 1 : first[i - 1] !== second[j - 1] ? 0.1 : 0;
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + change);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The candidate that `word` most plausibly misspells, if any is near enough. */
export function nearestName(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length < 3 || word.length > 60) return undefined;
  let best: string | undefined;
  let bound = word.length < 6 ? 1.5 : word.length < 12 ? 2.5 : 3.5;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > bound) continue;
    const edits = distance(word, candidate);
    if (edits < bound) [best, bound] = [candidate, edits];
  }
  return best;
}
