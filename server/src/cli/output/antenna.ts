/** What `solve` shows of an antenna with no reflector, and of any port. */
import { alignColumns } from '../../api/columns';
import { impedanceText, lineText, portText } from '../../figures/parts/port';
import { nearest } from '../../figures/charts/common';
import { fixed, frequencyText, quantity } from '../../figures/wording';
import type { MetricName } from '../../model/metrics';
import type { Report } from '../../model/report';

export function antennaLines({ illuminator, summary }: Report): string[] {
  const size = (metric: MetricName, words: string): string[] =>
    summary.flatMap((span) => (span.metric === metric ? `${quantity(span.high, span.unit)} ${words}` : []));
  const facts = [illuminator.hand.toUpperCase(), ...size('diameter', 'across'), ...size('depth', 'deep')];
  return [
    `Antenna (${illuminator.kind}): ${facts.join(', ')}`,
    ...(illuminator.designNote ? [illuminator.designNote] : []),
  ];
}

export function matchTable({ illuminator, patterns }: Report): string[] {
  const { match } = illuminator;
  if (!match) return [];
  const rows = patterns.map(({ frequencyHz }) => {
    const sample = nearest(match, frequencyHz);
    return [
      frequencyText(frequencyHz),
      impedanceText(sample),
      fixed(sample.vswr, 2),
      quantity(sample.returnLossDb, 'dB'),
    ];
  });
  return [
    `At ${portText(illuminator)}, against ${lineText(illuminator)}`,
    ...alignColumns([['Frequency', 'Impedance', 'VSWR', 'Return loss'], ...rows], 'lrrr'),
  ];
}
