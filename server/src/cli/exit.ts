export const EXIT = { met: 0, unmet: 1, broken: 2 } as const;

/** `ok` is absent if there is no result. Of several files, the worst decides. */
export function recordExitStatus(ok: boolean | undefined): void {
  const status = ok === undefined ? EXIT.broken : ok ? EXIT.met : EXIT.unmet;
  process.exitCode = Math.max(Number(process.exitCode ?? EXIT.met), status);
}
