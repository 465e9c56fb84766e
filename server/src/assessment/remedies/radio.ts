import { fromDecibels } from '../../model/units';
import { just, setting, type Idea } from './types';

export const morePower: Idea = ({ spec: { link }, value, limit }) =>
  link
    ? [setting('Raise the power to', 'link.power', just('above', link.power * fromDecibels(limit - value), 'W'))]
    : [];

export const lowerRate: Idea = ({ spec: { link }, value, limit }) => {
  if (!link?.dataRate) return [];
  const rate = just('below', link.dataRate / fromDecibels(limit - value) / 1e6, 'Mbps');
  return [setting('Lower the data rate to', 'link.data_rate', rate)];
};

export const lessPower: Idea = ({ spec: { link }, value, limit }) =>
  link
    ? [setting('Lower the power to', 'link.power', just('below', link.power / fromDecibels(limit - value), 'W'))]
    : [];

export const matchHelix: Idea = ({ spec: { illuminator } }) =>
  'matching' in illuminator && illuminator.matching === 'none'
    ? [{ title: 'Add a quarter-wave match', edits: [{ set: 'illuminator.matching', value: 'quarter_wave' }] }]
    : [];
