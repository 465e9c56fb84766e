/** The requirements of several designs in one table. */
import { isFloor } from '../../model/bounds';
import type { LabelledReport, Report, Verdict } from '../../model/report';
import { digitsFor, signed, withUnit } from '../wording';

export interface Entry {
  /** Only where the design has this very requirement. */
  verdict?: Verdict;
  value: Verdict['value'];
  /** This design's value less the other's. Null in this design's own entry, and where either is unknown. */
  difference: number | null;
}

export interface ComparedRequirement {
  /** As the first design that has it states it. */
  asked: Verdict;
  /** This design's, and then one for each of the others. */
  entries: Entry[];
}

export const SIDE_BY_SIDE_NOTE =
  'Each value is the worst over that design’s own band, for its own orbit and link. A difference is this design less ' +
  'the other. A value with no mark is not required of that design.';

const overAngles = ({ text }: Verdict): boolean => /^\w+\s*\(/.test(text);
const subjectOf = (verdict: Verdict): string =>
  JSON.stringify([verdict.metric, overAngles(verdict), verdict.anglesDeg]);
const meaningOf = (verdict: Verdict): string => subjectOf(verdict) + JSON.stringify(verdict.condition);

/** What a design would show on a line that it does not have, if its report tells. */
function valueIn({ requirements, summary }: Report, asked: Verdict): Verdict['value'] {
  const { condition } = asked;
  const isAlike = (own: Verdict): boolean =>
    subjectOf(own) === subjectOf(asked) &&
    (own.condition.kind === 'bound' && condition.kind === 'bound'
      ? isFloor(own.condition.comparison) === isFloor(condition.comparison)
      : typeof own.value === 'string');
  const alike = requirements.find(isAlike);
  if (alike) return alike.value;
  const span = summary.find(({ metric }) => metric === asked.metric);
  if (!span || overAngles(asked)) return null;
  if (condition.kind === 'bound') return isFloor(condition.comparison) ? span.low : span.high;
  if (condition.kind !== 'range') return null;
  return span.low - condition.low < condition.high - span.high ? span.low : span.high;
}

function compared(asked: Verdict, reports: Report[]): ComparedRequirement {
  const verdicts = reports.map(({ requirements }) => requirements.find((own) => meaningOf(own) === meaningOf(asked)));
  const values = reports.map((report, index) => (verdicts[index] ? verdicts[index].value : valueIn(report, asked)));
  const [own] = values;
  const entries = values.map((value, index) => ({
    verdict: verdicts[index],
    value,
    difference: index > 0 && typeof own === 'number' && typeof value === 'number' ? own - value : null,
  }));
  return { asked, entries };
}

export const differenceText = ({ unit, marginUnit }: Verdict, { difference }: Entry): string =>
  difference === null ? '' : withUnit(signed(difference, digitsFor(unit)), marginUnit);

/** This design's requirements in their order, and then those that only the others have. */
export function sideBySide(report: Report, others: LabelledReport[]): ComparedRequirement[] {
  const reports = [report, ...others.map((other) => other.report)];
  const all = reports.flatMap(({ requirements }) => requirements);
  const meanings = all.map(meaningOf);
  return all.filter((_, index) => meanings.indexOf(meanings[index]) === index).map((asked) => compared(asked, reports));
}
