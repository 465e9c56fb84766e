import { Cancelled } from '../solvers/engine';
import { SpecError, type Finding } from '../model/finding';

export { Cancelled };

/** Something that is not the spec's fault has gone wrong. The message is fit to show. */
export class HostError extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** An error as plain data, since its class would not survive the way to another thread. */
export type Failure =
  { kind: 'spec'; finding: Finding } | { kind: 'cancelled' } | { kind: 'host'; code: string; message: string };

export function toFailure(error: unknown): Failure {
  if (error instanceof SpecError) return { kind: 'spec', finding: error.finding };
  if (error instanceof Cancelled) return { kind: 'cancelled' };
  const { code, message } = explain(error);
  return { kind: 'host', code, message };
}

export function fromFailure(failure: Failure): Error {
  if (failure.kind === 'cancelled') return new Cancelled();
  if (failure.kind === 'host') return new HostError(failure.code, failure.message);
  const { code, at, message } = failure.finding;
  return Object.assign(new SpecError(code, at, message), { finding: failure.finding });
}

export const systemCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** A code and a sentence for anything that may be thrown. */
export function explain(error: unknown): { code: string; message: string } {
  if (error instanceof HostError) return { code: error.code, message: error.message };
  if (error instanceof SpecError) return { code: error.finding.code, message: error.message };
  const detail = error instanceof Error ? error.message : String(error);
  if (systemCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' || /allocation failed|out of memory/i.test(detail)) {
    const message = 'The solver ran out of memory. Try a smaller reflector, a narrower band or physical optics.';
    return { code: 'out-of-memory', message };
  }
  return {
    code: 'internal-error',
    message: `Isoflux failed unexpectedly (${detail}). Please report it with the spec.`,
  };
}
