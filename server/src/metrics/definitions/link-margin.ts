import { edgeOfCoverage } from '../../mission/orbit';
import { linkCaseOf, linkMargins } from '../link';
import { withoutCrossPolar } from '../polarization';
import { Unknown, type Metric } from '../types';

export const linkMargin: Metric = {
  label: 'Link margin',
  readsAlone: true,
  define(spec) {
    const link = linkCaseOf(spec);
    return link instanceof Unknown ? link : linkMargins(link, edgeOfCoverage(link.orbit));
  },
  unknownFor(build) {
    const unknown = build.spec.link?.stationAxialRatioDb ? withoutCrossPolar(build) : undefined;
    return unknown && new Unknown(`"station_axial_ratio" needs the field in both hands: ${unknown.reason}`);
  },
};
