import { setTimeout } from 'node:timers/promises';

/** Long enough for a loaded machine. Only a failing test waits this long. */
export const PATIENCE_MS = Number(process.env.ISOFLUX_PATIENCE_MS ?? 120_000);

/** Repeats a check until it stops throwing, and gives its value. */
export async function until<T>(check: () => T | PromiseLike<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(50);
    }
  }
}
