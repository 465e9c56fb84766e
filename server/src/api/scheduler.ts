import { join } from 'node:path';
import { Scheduler } from '../runtime/scheduler';
import type { TASKS } from './tasks';

export type { InterimListener, Progress, TaskOptions } from '../runtime/scheduler';

/** One for the process, so that every caller shares its threads and what they remember. It starts on first use. */
export const scheduler = new Scheduler<typeof TASKS>(join(__dirname, 'task-worker.js'));
