import { isCertifying } from "../../runtime/context";

/** A cached result. One that may rest on a Monte Carlo step is worked out again under `certified`. */
export class Fact<T> {
  private entry: { readonly value: T; readonly isProved: boolean } | undefined;

  /** The value, if it is known and may be used now. */
  peek(): T | undefined {
    return this.entry && (this.entry.isProved || !isCertifying()) ? this.entry.value : undefined;
  }

  /** `isProved` also covers what the user vouches for. */
  set(value: T, isProved: boolean = isCertifying()): T {
    this.entry = { value, isProved };
    return value;
  }

  /** `isExact` says that `compute` takes no Monte Carlo step even outside `certified`. */
  remember(compute: () => T, isExact = false): T {
    const known = this.peek();
    return known !== undefined ? known : this.set(compute(), isExact || isCertifying());
  }
}
