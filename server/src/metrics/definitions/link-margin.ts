import { hasBudget, neededGainDbi } from '../../mission/link';
import { edgeOfCoverage } from '../../mission/orbit';
import type { LinkSpec } from '../../model/spec';
import { listed } from '../../model/wording';
import { levelledGain, NO_ORBIT } from '../coverage';
import { weakest } from '../forms/cones';
import { NO_LINK } from '../link';
import { acceptedShare } from '../match';
import { Unknown, type Metric } from '../types';

function missingFromBudget(link: LinkSpec): Unknown {
  const fields = {
    data_rate: link.dataRate,
    station_g_over_t: link.stationGOverTDb,
    required_eb_n0: link.requiredEbN0Db,
  };
  const missing = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [`"${name}"`] : []));
  return new Unknown(`the "link" block needs ${listed(missing)}.`);
}

export const linkMargin: Metric = {
  label: 'Link margin',
  readsAlone: true,
  define({ orbit, link }) {
    if (!link) return NO_LINK;
    if (!orbit) return NO_ORBIT;
    if (!hasBudget(link)) return missingFromBudget(link);
    // The gain that is needed follows the isoflux curve, so the weakest moment is that of the isoflux gain.
    return weakest(levelledGain(orbit), {
      lossDb: (frequency) => neededGainDbi(orbit, link, edgeOfCoverage(orbit), frequency),
      efficiency: acceptedShare,
    });
  },
};
