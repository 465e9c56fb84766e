import { LRUCache } from 'lru-cache';

/** Keeps results by key, within a count and a size, and forgets the least recently used first. */
export class Memory {
  private readonly kept: LRUCache<string, { value: unknown }>;
  private readonly underWay = new Map<string, Promise<unknown>>();

  constructor(entries: number, bytes: number) {
    this.kept = new LRUCache({
      max: entries,
      maxSize: bytes,
      sizeCalculation: ({ value }, key) => 1 + key.length + sizeOf(value, new Set()),
    });
  }

  async remember<Value>(key: string, compute: () => Promise<Value>): Promise<Value> {
    const known = this.kept.get(key);
    if (known) return known.value as Value;
    const shared = this.underWay.get(key);
    if (shared) return shared as Promise<Value>;

    const computing = compute();
    this.underWay.set(key, computing);
    try {
      const value = await computing;
      this.kept.set(key, { value });
      return value;
    } finally {
      this.underWay.delete(key);
    }
  }
}

/** In bytes, roughly. What a closure holds cannot be seen, which is why the count is bounded too. */
function sizeOf(value: unknown, seen: Set<object>): number {
  if (typeof value !== 'object' || value === null || seen.has(value)) return 8;
  seen.add(value);
  if (ArrayBuffer.isView(value)) return value.byteLength;
  const parts: unknown[] = value instanceof Map ? [...value.values()] : Object.values(value);
  return parts.reduce<number>((sum, part) => sum + sizeOf(part, seen), 16);
}
