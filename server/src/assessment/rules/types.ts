import type { Finding, SpecPath } from '../../model/finding';
import type { MetricName } from '../../model/metrics';
import type { Verdict } from '../../model/report';
import type { Method, Spec } from '../../model/spec';
import type { Subject } from '../../metrics/types';
import type { Sweep } from '../../antennas/sweep';
import { reflectorKind } from '../../antennas/reflectors/kinds';

/** Needs no solving, so it runs while the user types. */
export type SpecRule = (spec: Spec) => Finding[];

export interface Solved extends Subject {
  method: Method;
  /** Of the written requirements. */
  verdicts: Verdict[];
  /** The sweep of the band, if the limit on frequencies ended it. */
  unsettled?: Sweep;
  /** Of the illuminator's power, what the model accounts for. */
  powerShare?: number;
  /** By which a stand-in for the feed's body was tried, if one was. */
  standInMethod?: Method;
}

export type ResultRule = (solved: Solved) => Finding[];

/** A built-in rule yields to a written requirement on the same metric. */
export const isRequired = (spec: Spec, metric: MetricName): boolean =>
  spec.requirements.some((requirement) => requirement.metric === metric);

export const aimsAtIsoflux = ({ reflector }: Spec): boolean =>
  reflector !== undefined && reflectorKind(reflector).aimsAtIsoflux;

export const warning = (code: string, at: SpecPath, message: string): Finding => ({
  code,
  severity: 'warning',
  at,
  message,
});
export const note = (code: string, at: SpecPath, message: string): Finding => ({ code, severity: 'info', at, message });
export const fault = (code: string, at: SpecPath, message: string): Finding => ({
  code,
  severity: 'error',
  at,
  message,
});
