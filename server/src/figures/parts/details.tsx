/** The sections that the preview and the review page have in common, besides the margins. */
import type { JSX } from 'preact';
import type { Finding } from '../../model/finding';
import type { MetricSpan, PolynomialFit } from '../../model/report';
import { digitsFor, fixed, polynomialReach, quantity, spanName } from '../wording';
import { TONE_SYMBOLS } from './verdict';

/** Messages put the language's words between backticks. */
export function Message({ text }: { text: string }): JSX.Element {
  return <>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? <code>{part}</code> : part))}</>;
}

export function Findings({ findings }: { findings: Finding[] }): JSX.Element {
  return (
    <ul class="findings">
      {findings.map(({ severity, message, code }) => (
        <li class={severity === 'info' ? 'tone-plain' : 'tone-doubtful'}>
          <span class="symbol" role="img" aria-label={severity}>
            {severity === 'info' ? 'i' : TONE_SYMBOLS.doubtful}
          </span>
          <span>
            <Message text={message} /> <code class="finding-code">{code}</code>
          </span>
        </li>
      ))}
    </ul>
  );
}

/** Every digit of each coefficient, in a form that can be pasted into a spec. Only for one that fits. */
export function Polynomial({ fit }: { fit: PolynomialFit }): JSX.Element {
  return (
    <div class="polynomial">
      <p>z = a x + b x² + c x³ + d x⁴ + e x⁵, with x and z in cm, is {polynomialReach(fit)}.</p>
      <dl>
        {fit.coefficients.map((coefficient, index) => (
          <div>
            <dt>{'abcde'[index]}</dt>
            <dd>{String(coefficient)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function Summary({ summary }: { summary: MetricSpan[] }): JSX.Element {
  return (
    <dl class="summary">
      {summary.map(({ metric, unit, low, high }) => {
        const digits = digitsFor(unit);
        const from = fixed(low, digits) === fixed(high, digits) ? '' : `${fixed(low, digits)} to `;
        return (
          <div>
            <dt>{spanName(metric)}</dt>
            <dd>{from + quantity(high, unit, digits)}</dd>
          </div>
        );
      })}
    </dl>
  );
}
