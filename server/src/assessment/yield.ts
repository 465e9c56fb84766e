/** Adds the builds to a report: each requirement's spread, and the verdict on `yield`. */
import { least, max } from 'd3-array';
import { isGiven } from '../antennas/analysis';
import { marginOver, meets } from '../metrics/bounds';
import { describeUnknown } from '../metrics/sentences';
import { Unknown } from '../metrics/types';
import { boundsOf, isFloor } from '../model/bounds';
import { requirementPath, type Finding } from '../model/finding';
import type { Report, Verdict } from '../model/report';
import type { Requirement } from '../model/spec';
import type { ToleranceName, Tolerances, YieldReport } from '../model/tolerances';
import { listed, quoted, trimmed } from '../model/wording';
import type { Engine } from '../solvers/engine';
import { studyYield } from '../studies/tolerances';
import type { Nominal } from '../studies/tolerances/trials';
import { modelWithBuilds } from './report/parts';
import { warning } from './rules/types';
import { findingsOn } from './rules/verdicts';

/** They change nothing but the reflector and its distance, which the optical methods can take. */
const OPTICAL: ToleranceName[] = ['axial', 'scale'];

/** In per cent. With no `yield` written, less than this is warned of. */
const USUAL_YIELD = 95;

export const isYield = ({ metric }: Requirement): boolean => metric === 'yield';

function obstacle({ antenna, method }: Nominal, { limits }: Tolerances, others: Verdict[]): Unknown | undefined {
  if (isGiven(antenna)) return new Unknown('a pattern from a file has no dimensions that could be in error.');
  const beyond = (Object.keys(limits) as ToleranceName[]).filter((name) => !OPTICAL.includes(name));
  if (method !== 'full_wave' && beyond.length > 0) {
    return new Unknown(`only full wave models ${listed(beyond.map((name) => `"${name}"`))}.`);
  }
  const unchecked = others.find(({ status }) => status === 'unchecked');
  return unchecked && new Unknown(`${quoted(unchecked.text)} is itself unchecked.`);
}

function blame({ spreads }: YieldReport, verdicts: Verdict[]): string {
  const weakest = least(spreads, ({ met }) => met);
  if (!weakest || weakest.met === 100) return '';
  const [verdict, [costliest]] = [verdicts[weakest.requirement], weakest.costs];
  if (verdict.status === 'failed') return ` ${quoted(verdict.text)} fails as drawn.`;
  const cause = costliest?.margin > 0 ? `, mostly through "${costliest.tolerance}"` : '';
  return ` ${trimmed(100 - weakest.met, 1)} % of builds fail ${quoted(verdict.text)}${cause}.`;
}

const lowYield = (builds: YieldReport, verdicts: Verdict[]): Finding => ({
  code: 'builds-fail',
  severity: builds.value < USUAL_YIELD ? 'warning' : 'info',
  at: 'tolerances',
  message: `Within these tolerances ${trimmed(builds.value, 1)} % of builds meet every requirement.${blame(builds, verdicts)}`,
});

/** A floor must be cleared by the interval's lower end, and a ceiling by its upper one. */
function judgeYield(asked: Verdict, builds: YieldReport, verdicts: Verdict[]): Verdict {
  const { value, interval, uncertainty } = builds;
  const outcomes = boundsOf(asked.condition).map(({ comparison, limit = 0 }) => {
    const margin = marginOver(interval[isFloor(comparison) ? 0 : 1], comparison, limit);
    return { comparison, limit, margin };
  });
  const { comparison, limit, margin } = least(outcomes, (outcome) => outcome.margin) ?? outcomes[0];
  const isMet = meets(margin, comparison);
  const message =
    `Yield is ${trimmed(value, 1)} % of ${builds.builds} builds. Its 95 % interval, ` +
    `${interval.map((end) => trimmed(end, 2)).join(' to ')} %, ${isMet ? 'clears' : 'does not clear'} the ` +
    `${trimmed(limit, 4)} % limit.${isMet ? '' : blame(builds, verdicts)}`;
  return { ...asked, status: isMet ? 'met' : 'failed', value, margin, uncertainty: uncertainty || undefined, message };
}

function withYieldVerdicts(report: Report, judge: (asked: Verdict) => Verdict): Report {
  const requirements = report.requirements.map((verdict) => (isYield(verdict) ? judge(verdict) : verdict));
  const places = requirements.flatMap((verdict, index) => (isYield(verdict) ? [requirementPath(index)] : []));
  const findings = [
    ...report.findings.filter(({ at, code }) => !(places.includes(at) && code === 'requirement-unchecked')),
    ...requirements.flatMap((verdict, index) => (isYield(verdict) ? findingsOn(verdict, index) : [])),
  ];
  return { ...report, requirements, findings, ok: requirements.every(({ status }) => status === 'met') };
}

export async function withYield(report: Report, nominal: Nominal, engine: Engine): Promise<Report> {
  const { spec } = nominal;
  const { tolerances } = spec;
  if (!tolerances) return report;
  const indices = report.requirements.flatMap((verdict, index) => (isYield(verdict) ? [] : [index]));
  const drawn = indices.map((index) => report.requirements[index]);
  const unknown = obstacle(nominal, tolerances, drawn);
  if (unknown) {
    const finding = warning('tolerances-not-tried', 'tolerances', `No builds were tried: ${unknown.reason}`);
    const explained = withYieldVerdicts(report, (asked) => ({ ...asked, message: describeUnknown(asked, unknown) }));
    return { ...explained, findings: [...explained.findings, finding] };
  }

  const floors = spec.requirements.filter(isYield).flatMap(({ condition }) => boundsOf(condition));
  const wanted = max(floors, ({ comparison, limit }) => (isFloor(comparison) ? limit : undefined));
  const others = { ...spec, requirements: indices.map((index) => spec.requirements[index]) };
  const studied = await studyYield({ nominal: { ...nominal, spec: others }, drawn, tolerances, wanted }, engine);
  const builds = {
    ...studied,
    spreads: studied.spreads.map((spread, which) => ({ ...spread, requirement: indices[which] })),
  };
  const judged = withYieldVerdicts(report, (asked) => judgeYield(asked, builds, report.requirements));
  const findings = wanted === undefined && builds.value < 100 ? [lowYield(builds, report.requirements)] : [];
  return {
    ...judged,
    findings: [...judged.findings, ...findings],
    yield: builds,
    model: modelWithBuilds(report.model, builds.builds),
  };
}
