import { returnLossDb } from '../../metrics/definitions/return-loss';
import { matchOf } from '../../metrics/match';
import { Unknown, type Subject } from '../../metrics/types';
import { highestFrequency, lowestFrequency } from '../../mission/band';
import type { IlluminatorReport } from '../../model/report';
import { squaredMagnitude } from '../../numeric/complex';
import { evenBreaks } from '../../numeric/quadrature';

/** Points of the match curve from one solved frequency to the next. */
const MATCH_STEPS = 8;

export function describeMatch(subject: Subject): Pick<IlluminatorReport, 'match' | 'lineOhm' | 'transformer'> {
  const match = matchOf(subject);
  const { spec, solutions, antenna } = subject;
  const { terminals } = antenna.illuminator;
  if (match instanceof Unknown || !terminals) return {};
  const steps = MATCH_STEPS * (solutions.length - 1);
  const frequencies = steps > 0 ? evenBreaks(lowestFrequency(spec), highestFrequency(spec), steps) : [spec.frequency];
  return {
    lineOhm: terminals.cutOff === undefined ? terminals.lineImpedance : undefined,
    transformer: match(spec.frequency).transformer,
    match: frequencies.map((frequencyHz) => {
      const { impedance, reflection, vswr } = match(frequencyHz);
      return {
        frequencyHz,
        resistanceOhm: impedance.re,
        reactanceOhm: impedance.im,
        vswr,
        returnLossDb: returnLossDb(squaredMagnitude(reflection)),
        reflection: [reflection.re, reflection.im],
      };
    }),
  };
}
