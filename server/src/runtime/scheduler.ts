import { LIMITS } from '../model/limits';
import { Cancelled, type Engine } from '../solvers/engine';
import type { FileScope } from './data-files';
import { fromFailure, type Failure, type HostError } from './failure';
import { startThread, type Thread } from './thread';

/**
 * What the thread can be asked to do, by name. Inputs and results are plain data. A task is given `publish` if its
 * caller wants to see results on the way to the last.
 */
export type Tasks = Record<
  string,
  (input: never, engine: Engine, publish?: (interim: unknown) => void) => Promise<unknown>
>;

export interface Progress {
  stage: string;
  fraction: number;
}

export interface TaskOptions {
  scope: FileScope;
  /** Aborting rejects the task at once, with `Cancelled`. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Runs only while nothing else is waiting, and starts over if something else arrives. */
  background?: boolean;
}

export interface InterimListener<Result> {
  /** Gets each result that the task publishes before it ends. */
  onInterim?(interim: Result): void;
}

export interface TaskRequest {
  id: number;
  name: string;
  input: unknown;
  scope: FileScope;
  wantsInterim: boolean;
  /** A flag in shared memory, which a thread can see in the middle of a computation. */
  cancelled: Int32Array;
}

export type TaskReply = { id: number } & (
  { progress: Progress } | { interim: unknown } | { result: unknown } | { failure: Failure }
);

interface Task extends TaskOptions, InterimListener<unknown> {
  name: string;
  input: unknown;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

interface RunningTask {
  task: Task;
  cancelled: Int32Array;
}

/** With two lanes, one slow spec does not hold up the others. */
const LANES = 2;

/** Runs tasks off this thread, first come first served. */
export class Scheduler<Known extends Tasks> {
  private waiting: Task[] = [];
  private readonly running = new Map<number, RunningTask>();
  private thread?: Thread<TaskRequest>;
  private watchdog?: NodeJS.Timeout;
  private nextId = 0;

  /** A thread that is silent for `patienceMs` after being told to stop is replaced, and what it remembered is lost. */
  constructor(
    private readonly script: string,
    private readonly patienceMs: number = 3000,
  ) {}

  /** Starts the thread ahead of the first task. */
  prepare(): Thread<TaskRequest> {
    this.thread ??= startThread<TaskRequest, TaskReply>(this.script, LIMITS.threadHeapMegabytes, {
      onReply: (reply) => this.receive(reply),
      onDeath: (error) => this.reportDeath(error),
    });
    this.thread.hold(this.running.size > 0);
    return this.thread;
  }

  async run<Name extends keyof Known & string>(
    name: Name,
    input: Parameters<Known[Name]>[0],
    options: TaskOptions & InterimListener<Awaited<ReturnType<Known[Name]>>>,
  ): Promise<Awaited<ReturnType<Known[Name]>>> {
    if (options.signal?.aborted) throw new Cancelled();
    let task!: Task;
    const outcome = new Promise((resolve, reject) => (task = { ...options, name, input, resolve, reject }));
    const cancel = (): void => this.cancel(task);
    options.signal?.addEventListener('abort', cancel);
    this.waiting.push(task);
    if (!task.background) this.interrupt((other) => other.background === true);
    this.dispatch();
    try {
      return (await outcome) as Awaited<ReturnType<Known[Name]>>;
    } finally {
      options.signal?.removeEventListener('abort', cancel);
    }
  }

  private cancel(task: Task): void {
    this.waiting = this.waiting.filter((other) => other !== task);
    this.interrupt((other) => other === task);
    task.reject(new Cancelled());
  }

  private interrupt(matches: (task: Task) => boolean): void {
    for (const { task, cancelled } of this.running.values()) if (matches(task)) Atomics.store(cancelled, 0, 1);
    this.watch();
  }

  private dispatch(): void {
    while (this.running.size < LANES) {
      const task = this.waiting.find(({ background }) => !background) ?? (this.running.size ? null : this.waiting[0]);
      if (!task) break;
      this.waiting.splice(this.waiting.indexOf(task), 1);
      const [id, cancelled] = [this.nextId++, new Int32Array(new SharedArrayBuffer(4))];
      this.running.set(id, { task, cancelled });
      const { name, input, scope } = task;
      this.prepare().post({ id, name, input, scope, wantsInterim: 'onInterim' in task, cancelled });
    }
    this.thread?.hold(this.running.size > 0);
  }

  private receive(reply: TaskReply): void {
    const running = this.running.get(reply.id);
    if (!running) return;
    const { task } = running;
    if ('progress' in reply) {
      if (!isInterrupted(running)) task.onProgress?.(reply.progress);
    } else if ('interim' in reply) {
      if (!isInterrupted(running)) task.onInterim?.(reply.interim);
    } else {
      this.running.delete(reply.id);
      if ('result' in reply) task.resolve(reply.result);
      else if (reply.failure.kind === 'cancelled' && isInterrupted(running)) this.requeue([task]);
      else task.reject(fromFailure(reply.failure));
    }
    this.stopWatching();
    this.watch();
    this.dispatch();
  }

  private requeue(tasks: Task[]): void {
    this.waiting.unshift(...tasks.filter(({ signal }) => !signal?.aborted));
  }

  private watch(): void {
    if (this.watchdog || ![...this.running.values()].some(isInterrupted)) return;
    this.watchdog = setTimeout(() => {
      this.requeue(this.dropThread());
      this.dispatch();
    }, this.patienceMs);
  }

  private stopWatching(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
  }

  private reportDeath(error: HostError): void {
    for (const task of this.dropThread()) task.reject(error);
    this.dispatch();
  }

  /** Returns the tasks that it was running. */
  private dropThread(): Task[] {
    void this.thread?.stop();
    this.thread = undefined;
    this.stopWatching();
    const tasks = [...this.running.values()].map(({ task }) => task);
    this.running.clear();
    return tasks;
  }
}

const isInterrupted = ({ cancelled }: RunningTask): boolean => Atomics.load(cancelled, 0) !== 0;
