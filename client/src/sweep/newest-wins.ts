/**
 * Runs one request at a time, and of those that wait only the newest. One that is under way may finish within its
 * patience, so that a slider in motion shows results; after that a newer one cuts it short.
 */
export class NewestWins<Request> {
  private waiting?: { request: Request };
  private running?: { controller: AbortController; isOverdue: boolean };

  /** `run` reports its own failures. */
  constructor(
    private readonly run: (request: Request, signal: AbortSignal) => Promise<void>,
    private readonly patienceMs: number,
  ) {}

  ask(request: Request): void {
    this.waiting = { request };
    if (!this.running) void this.drain();
    else if (this.running.isOverdue) this.running.controller.abort();
  }

  stop(): void {
    this.waiting = undefined;
    this.running?.controller.abort();
  }

  private async drain(): Promise<void> {
    while (this.waiting) {
      const { request } = this.waiting;
      const running = { controller: new AbortController(), isOverdue: false };
      [this.waiting, this.running] = [undefined, running];
      const timer = setTimeout(() => {
        running.isOverdue = true;
        if (this.waiting) running.controller.abort();
      }, this.patienceMs);
      await this.run(request, running.controller.signal);
      clearTimeout(timer);
    }
    this.running = undefined;
  }
}
