// Polynomials in the short notation of the first Macaulay: one-letter variables, and digits after them as exponents.
import { Rational } from "../../fields/rational";
import { UserError } from "../../runtime/errors";
import { checkpoint } from "../../runtime/interruption";
import { limits } from "../../runtime/limits";
import { binary, sequence, sumOf, symbolNamed, unary, type Value, valueOf } from "../declare";
import { asPoly } from "../rings/api";

class ClassicReader {
  private readonly tokens: readonly string[];
  private at = 0;
  private depth = 0;

  constructor(text: string) {
    this.tokens = text.replace(/\s+/g, "").match(/\d+|./gu) ?? [];
  }

  all(): Value[] {
    const values = this.tokens.length === 0 ? [] : this.separated(() => this.sum());
    if (this.at < this.tokens.length) throw this.unexpected();
    return values;
  }

  private separated<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(",")) items.push(item());
    return items;
  }

  private sum(): Value {
    const terms: Value[] = [];
    do {
      checkpoint();
      terms.push(this.take("-") ? unary("-", this.product()) : (this.take("+"), this.product()));
    } while (this.sees(/^[-+]/));
    return sumOf(terms);
  }

  private product(): Value {
    let value = this.sees(/^\d/) ? this.coefficient() : this.power();
    while (this.take("*") || this.sees(/^[\p{L}(]/u)) {
      value = binary("*", value, this.sees(/^\d/) ? this.coefficient() : this.power());
    }
    return value;
  }

  private coefficient(): Value {
    const numerator = this.integer();
    return this.take("/") ? Rational.of(numerator, this.integer()) : numerator;
  }

  private power(): Value {
    const base = this.take("(") ? this.bracketed() : this.variable();
    return this.take("^") || this.sees(/^\d/) ? binary("^", base, this.integer()) : base;
  }

  private bracketed(): Value {
    if (++this.depth > limits.nesting) throw new UserError(`brackets may be nested at most ${limits.nesting} deep`);
    const inner = this.sum();
    if (!this.take(")")) throw this.unexpected();
    this.depth--;
    return inner;
  }

  private variable(): Value {
    if (!this.sees(/^\p{L}/u)) throw this.unexpected();
    const name = this.tokens[this.at++];
    let value = valueOf(symbolNamed(name));
    if (this.take("[")) {
      const indices = this.separated(() => (this.take("-") ? -this.integer() : this.integer()));
      if (!this.take("]")) throw this.unexpected();
      value = binary("_", value, indices.length === 1 ? indices[0] : sequence(indices));
    }
    if (!asPoly(value)) throw new UserError(`expected ${name} to be an element of a ring`);
    return value;
  }

  private integer(): bigint {
    if (!this.sees(/^\d/)) throw this.unexpected();
    return BigInt(this.tokens[this.at++]);
  }

  private sees(pattern: RegExp): boolean {
    return pattern.test(this.tokens[this.at] ?? "");
  }

  private take(token: string): boolean {
    if (this.tokens[this.at] !== token) return false;
    this.at++;
    return true;
  }

  private unexpected(): UserError {
    const found = this.at < this.tokens.length ? `"${this.tokens[this.at]}"` : "the end";
    const before = this.tokens.slice(Math.max(0, this.at - 12), this.at).join("");
    return new UserError(`expected polynomials such as "a2b-3c,x[1]2", but found ${found} after "${before}"`);
  }
}

/** The comma-separated polynomials of the text, in the global variables of the workspace. */
export const classicPolynomials = (text: string): Value[] => new ClassicReader(text).all();
