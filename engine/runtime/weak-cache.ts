/**
 * Gives one object for each key for as long as anything holds that object. The latest few are held here too, so that
 * how often they are rebuilt does not depend on the garbage collector.
 */
export class WeakCache<K, V extends object> {
  private readonly known = new Map<K, WeakRef<V>>();
  private readonly latest = new Set<V>();
  private readonly cleaner = new FinalizationRegistry<K>((key) => {
    if (!this.known.get(key)?.deref()) this.known.delete(key);
  });

  constructor(private readonly kept: number) {}

  get(key: K, make: () => V): V {
    let value = this.known.get(key)?.deref();
    if (!value) {
      value = make();
      this.known.set(key, new WeakRef(value));
      this.cleaner.register(value, key);
    }
    this.latest.delete(value);
    this.latest.add(value);
    for (const oldest of this.latest) {
      if (this.latest.size <= this.kept) break;
      this.latest.delete(oldest);
    }
    return value;
  }
}
