import type { EventEmitter } from 'node:events';

export const WARMED_UP = 'isoflux:warmed-up';

/** V8 compiles a function when it first runs. This tells `launch` that enough have run for the code to be kept. */
export const keepCompiledCode = (): void => void (process as EventEmitter).emit(WARMED_UP);
