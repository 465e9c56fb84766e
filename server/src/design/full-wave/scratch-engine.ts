import { LRUCache } from 'lru-cache';
import type { Engine } from '../../solvers/engine';

/** A few steps' worth of illuminators. */
const MOST_KEPT = 200;

/** Remembers for itself, so that a search's many trials do not crowd out what is kept between saves. */
export function scratchEngine(engine: Engine, progress: () => void): Engine {
  const kept = new LRUCache<string, Promise<unknown>>({ max: MOST_KEPT });
  return {
    solve: (jobs) => engine.solve(jobs, progress),
    readFile: (path) => engine.readFile(path),
    progress,
    remember<Value>(key: string, compute: () => Promise<Value>): Promise<Value> {
      const value = (kept.get(key) as Promise<Value> | undefined) ?? compute();
      kept.set(key, value);
      return value;
    },
  };
}
