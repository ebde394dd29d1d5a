import { nearestName } from "../../../engine/language/spelling";

/** One bit for each letter of the word, whatever its case. */
function letterSet(word: string): number {
  let set = 0;
  for (let i = 0; i < word.length; i++) set |= 1 << word.charCodeAt(i);
  return set;
}

function bitCount(set: number): number {
  let count = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** `nearestName` for many words among many names, as after each keystroke in a long script. */
export class Speller {
  private readonly letters: number[];

  constructor(private readonly names: readonly string[]) {
    this.letters = names.map(letterSet);
  }

  /** An edit brings in at most one letter and takes out at most one, and no suggestion is over three edits away. */
  nearest(word: string): string | undefined {
    const own = letterSet(word);
    const most = word.length < 6 ? 1 : word.length < 12 ? 2 : 3;
    const isClose = (other: number): boolean => bitCount(own & ~other) <= most && bitCount(other & ~own) <= most;
    return nearestName(
      word,
      this.names.filter((_, index) => isClose(this.letters[index])),
    );
  }
}
