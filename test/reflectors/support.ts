import { designReflector } from '../../server/src/design/reflector';
import { illuminatorOf } from '../../server/src/assessment/solve';
import type { Report } from '../../server/src/model/report';
import { specOf } from '../assessment/support';
import { testEngine } from '../support/engine';
import { referenceColumns } from '../support/reference';

export const BAND = 'bandwidth: 200 MHz';
export const HORN =
  'illuminator dipoles { height: 9.4 mm; cavity_diameter: 28 mm; cavity_depth: 20 mm; mouth_diameter: 40 mm; flare_length: 10 mm }';

const columns = referenceColumns('published-tables');

/** The ten rows of the paper's tables, with an independent physical-optics solution of each. */
export const PUBLISHED = columns.distance_cm.map((_, row) =>
  Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[row]])),
);

export async function designWith(engine, ...parts: string[]) {
  const spec = specOf(...parts);
  return designReflector(spec, await illuminatorOf(spec, engine), engine);
}

export const designOf = (...parts: string[]) => designWith(testEngine(), ...parts);

export const spanOf = (report: Report, metric: string) => report.summary.find((span) => span.metric === metric)!;

export const findingOf = (report: Pick<Report, 'findings'>, code: string) =>
  report.findings.find((finding) => finding.code === code);

/** The largest difference in the right hand's gain, wherever the first is within `depthDb` of its peak. */
export function patternGap(first: Report, second: Report, depthDb: number) {
  const gaps = first.patterns.flatMap(({ rhcpDbi, peakGainDbi }, band) =>
    rhcpDbi.map((gain, index) =>
      gain > peakGainDbi - depthDb ? Math.abs(gain - second.patterns[band].rhcpDbi[index]) : 0,
    ),
  );
  return Math.max(...gaps);
}

export const printedPolynomial = ({ geometry: { polynomial, distanceMm } }: Report) =>
  `reflector polynomial { distance: ${distanceMm} mm; unit: cm; radius: ${polynomial.radiusCm} cm; coefficients: [${polynomial.coefficients.join(', ')}] }`;
