/** The peak is one direction, and a station passes through all of the coverage. */
import { extent } from 'd3-array';
import { anglesOf } from '../../metrics/coverage';
import { judgeSubject } from '../../metrics/judge';
import { NO_GAIN } from '../../metrics/polarization';
import { edgeOfCoverage } from '../../mission/orbit';
import { boundsOf } from '../../model/bounds';
import { requirementPath, type Remedy } from '../../model/finding';
import { isReadAtPeak, type MetricName } from '../../model/metrics';
import type { Verdict } from '../../model/report';
import { oppositeHand, type OrbitSpec, type Requirement } from '../../model/spec';
import { toDegrees, toRadians } from '../../model/units';
import { degrees, showFrequency, trimmed } from '../../model/wording';
import { evenBreaks } from '../../numeric/quadrature';
import { spreadOverAzimuth } from '../report/patterns';
import { warning, type ResultRule, type Solved } from './types';

/** In dB of axial ratio over what is asked at the peak. From 3 dB, it takes the other hand from 15 to 6 dB down. */
const MUCH_WORSE_DB = 6;
/** What is asked where the spec says nothing. */
const USUAL_LIMIT_DB = 3;
const PURITY: MetricName[] = ['axial_ratio', 'xpd'];

function overCoverage(metric: MetricName, comparison: '<=' | '>=', orbit: OrbitSpec): Requirement {
  const anglesDeg: [number, number] = [0, toDegrees(edgeOfCoverage(orbit))];
  return { metric, text: '', anglesDeg, overCoverage: true, condition: { kind: 'bound', comparison, limit: 0 } };
}

/** Around the direction in which the other hand leads most, the angles over which it leads at that frequency. */
function reversedAngles({ spec, pattern }: Solved, worst: Verdict): [number, number] {
  const [, edge] = anglesOf(spec, worst) ?? [0, 0];
  const at = toRadians(worst.angleDeg ?? 0);
  const angles = evenBreaks(0, edge, Math.ceil(edge / pattern.step));
  const field = pattern.field(worst.frequencyHz ?? spec.frequency);
  const { least } = spreadOverAzimuth(field, pattern.hand, angles, (wanted, other) => wanted / (other + NO_GAIN));
  const sound = angles.filter((_, index) => least[index] >= 1);
  const [below, above] = [sound.findLast((theta) => theta < at) ?? -1, sound.find((theta) => theta > at) ?? Infinity];
  const [low = at, high = at] = extent(angles.filter((theta) => theta > below && theta < above));
  return [low, high];
}

function wrongHandText(solved: Solved, worst: Verdict): string {
  const [low, high] = reversedAngles(solved, worst).map(degrees);
  const where = low === high ? `at ${low}` : `from ${low} to ${high}`;
  const frequency = showFrequency(worst.frequencyHz ?? solved.spec.frequency);
  return ` The wrong hand, ${oppositeHand(solved.pattern.hand).toUpperCase()}, leads ${where} at ${frequency}.`;
}

/** Rewrites a requirement at the peak, or else adds one after the line that the warning is on. */
function remedyFor({ text, metric }: Requirement, at: string): Remedy {
  if (PURITY.includes(metric)) {
    const rewritten = text.replace(/^[\w-]+/, '$&(coverage)');
    return { title: `Require it over the coverage: ${rewritten}`, edits: [{ replace: at, text: rewritten }] };
  }
  const added = `axial_ratio(coverage) <= ${USUAL_LIMIT_DB} dB`;
  return { title: `Require ${added}`, edits: [{ replace: at, text: `${text}; ${added}` }] };
}

export const polarizationInCoverage: ResultRule = (solved) => {
  const { spec, verdicts } = solved;
  const { orbit, requirements } = spec;
  const atPeak = verdicts.filter(isReadAtPeak);
  if (!orbit || atPeak.some(({ metric, status }) => metric === 'polarization' && status === 'failed')) return [];
  const ranges = requirements.flatMap((each) =>
    PURITY.includes(each.metric) && each.anglesDeg ? [each.anglesDeg] : [],
  );
  const [ratio] = judgeSubject(solved, [overCoverage('axial_ratio', '<=', orbit)]);
  const written = atPeak.find(({ metric }) => PURITY.includes(metric));
  const limit = (written?.metric === 'axial_ratio' && boundsOf(written.condition).at(-1)?.limit) || USUAL_LIMIT_DB;
  if (typeof ratio.value !== 'number') return [];

  // A spec that names angles for its purity has said where it matters, and is told only of a wrong hand elsewhere.
  const [lead] = judgeSubject(solved, [overCoverage('xpd', '>=', orbit)]);
  const { angleDeg = 0 } = lead;
  const isReversed = lead.status === 'failed' && !ranges.some(([low, high]) => angleDeg >= low && angleDeg <= high);
  if (!isReversed && (ranges.length > 0 || ratio.value <= limit + MUCH_WORSE_DB)) return [];

  const line = written ?? atPeak.at(0);
  const at = line ? requirementPath(verdicts.indexOf(line)) : 'orbit';
  const message =
    `${line ? 'This is read at peak only. ' : ''}Inside the coverage the axial ratio reaches ` +
    `${trimmed(ratio.value, 1)} dB, at ${trimmed(ratio.angleDeg ?? 0, 1)}°.${isReversed ? wrongHandText(solved, lead) : ''} ` +
    'To hold it there, and have the searches design for it, require "axial_ratio(coverage)".';
  return [{ ...warning('polarization-in-coverage', at, message), ...(line && { remedies: [remedyFor(line, at)] }) }];
};
