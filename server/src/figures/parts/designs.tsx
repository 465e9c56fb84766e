import type { JSX } from 'preact';
import type { LabelledReport, Report, Verdict } from '../../model/report';
import { differenceText, SIDE_BY_SIDE_NOTE, sideBySide, type Entry } from './side-by-side';
import { basisOf, symbolOf, TONE_SYMBOLS, toneOf, valueText, verdictOf } from './verdict';

/** The requirements of a design beside those of others. */
export function SideBySide({ report, others }: { report: Report; others: LabelledReport[] }): JSX.Element {
  return (
    <>
      <div class="scrolls">
        <table class="side-by-side">
          <thead>
            <tr>
              <th>Requirement</th>
              <th class="number">This design</th>
              {others.map(({ label }) => (
                <>
                  <th class="number">{label}</th>
                  <th class="number">Difference</th>
                </>
              ))}
            </tr>
          </thead>
          <tbody>
            {sideBySide(report, others).map(({ asked, entries: [own, ...rest] }) => (
              <tr class="compared">
                <td class="text">{asked.text}</td>
                <Value asked={asked} {...own} />
                {rest.map((entry) => (
                  <>
                    <Value asked={asked} {...entry} />
                    <td class="number">{differenceText(asked, entry)}</td>
                  </>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="note">{SIDE_BY_SIDE_NOTE}</p>
    </>
  );
}

function Value({ asked, verdict, value }: Entry & { asked: Verdict }): JSX.Element {
  return (
    <td class={`number tone-${verdict ? toneOf(verdict) : 'plain'}`} title={verdict?.message}>
      {valueText({ ...asked, value })}{' '}
      <span class="symbol" role={verdict && 'img'} aria-label={verdict?.status}>
        {verdict && symbolOf(verdict)}
      </span>
    </td>
  );
}

/** Another design's verdict, with what it rests on: a design that leaves out more is no fair rival. */
export function OtherVerdict({ label, report }: LabelledReport): JSX.Element {
  const { tone, text } = verdictOf(report);
  return (
    <p class={`other-verdict tone-${tone}`}>
      <strong>{label}</strong> <span class="symbol">{TONE_SYMBOLS[tone]}</span> {text}{' '}
      <span class="note">{basisOf(report)}</span>
    </p>
  );
}
