import { fromDecibels, toDegrees } from '../../model/units';
import { just, setting, type Failure, type Idea } from './types';

/** In dB, beyond the estimated error. A searched shape changes with the link, so the second try leaves more. */
const ROOMS_DB = [0.5, 1.5];
const RAISED_ELEVATIONS_DEG = [5, 10, 15];

/** The power ratios that make up what is missing, with room to spare. */
const shortfalls = ({ verdict: { uncertainty = 0 }, value, limit }: Failure): number[] =>
  ROOMS_DB.map((room) => fromDecibels(limit - value + uncertainty + room));

export const morePower: Idea = (failure) => {
  const { link } = failure.spec;
  if (!link) return [];
  return shortfalls(failure).map((ratio) =>
    setting('Raise the power to', 'link.power', just('above', link.power * ratio, 'W')),
  );
};

export const lowerRate: Idea = (failure) => {
  const rate = failure.spec.link?.dataRate;
  if (!rate) return [];
  return shortfalls(failure).map((ratio) =>
    setting('Lower the data rate to', 'link.data_rate', just('below', rate / ratio / 1e6, 'Mbps')),
  );
};

export const lessPower: Idea = (failure) => {
  const { link } = failure.spec;
  if (!link) return [];
  return shortfalls(failure).map((ratio) =>
    setting('Lower the power to', 'link.power', just('below', link.power / ratio, 'W')),
  );
};

/** It shortens the longest range, and with it every pass. */
export const higherElevation: Idea = ({ spec: { orbit } }) =>
  orbit
    ? RAISED_ELEVATIONS_DEG.map((more) =>
        setting(
          'Raise the least elevation to',
          'orbit.min_elevation',
          `${Math.round(toDegrees(orbit.minElevation) + more)} deg`,
        ),
      )
    : [];

export const matchHelix: Idea = ({ spec: { illuminator } }) =>
  'matching' in illuminator && illuminator.matching === 'none'
    ? [{ title: 'Add a quarter-wave match', edits: [{ set: 'illuminator.matching', value: 'quarter_wave' }] }]
    : [];
