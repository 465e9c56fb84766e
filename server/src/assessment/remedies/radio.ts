import { fromDecibels } from '../../model/units';
import { just, setting, type Proposer } from './types';

export const closeLink: Proposer = ({ spec: { link }, value, limit }) => {
  if (!link?.dataRate || value > limit) return [];
  const shortfall = fromDecibels(limit - value);
  return [
    setting('Raise the power to', 'link.power', just('above', link.power * shortfall, 'W')),
    setting('Lower the data rate to', 'link.data_rate', just('below', link.dataRate / shortfall / 1e6, 'Mbps')),
  ];
};

export const lowerFlux: Proposer = ({ spec: { link }, value, limit }) =>
  link && value <= limit
    ? [setting('Lower the power to', 'link.power', just('below', link.power / fromDecibels(limit - value), 'W'))]
    : [];

export const matchHelix: Proposer = ({ spec: { illuminator } }) =>
  illuminator.kind === 'helix' && illuminator.matching === 'none'
    ? [{ title: 'Add a quarter-wave match', edits: [{ set: 'illuminator.matching', value: 'quarter_wave' }] }]
    : [];
