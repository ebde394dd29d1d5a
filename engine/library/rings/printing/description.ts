import { Net } from "../../declare";

/** What `describe` gives: it prints in two dimensions, and `toString` makes of it one line that parses back. */
export class Description extends Net {
  constructor(
    layout: Net,
    readonly line: string,
  ) {
    super(layout.rows, layout.height, layout.width);
  }

  override toString(): string {
    return this.line;
  }
}
