import { add, complex, type Complex, divide, magnitude, scale, subtract, timesJ } from '../../numeric/complex';
import type { Terminals } from '../types';

/** Z₁ (Z cos βl + jZ₁ sin βl)/(Z₁ cos βl + jZ sin βl), through a lossless line of impedance Z₁. */
function seenThroughLine(load: Complex, line: number, electricalLength: number): Complex {
  const [cos, sin] = [Math.cos(electricalLength), Math.sin(electricalLength)];
  return scale(
    divide(add(scale(load, cos), complex(0, line * sin)), add(complex(line * cos), timesJ(load, sin))),
    line,
  );
}

export const lineImpedanceAt = ({ lineImpedance, cutOff = 0 }: Terminals, frequency: number): number =>
  lineImpedance / Math.sqrt(1 - (cutOff / frequency) ** 2);

export interface Transformer {
  impedanceOhm: number;
  /** At which it is a quarter wave long. */
  frequencyHz: number;
}

/**
 * Unless the spec says otherwise, a `quarter_wave` section is cut for the centre frequency, and has the impedance that
 * matches best there: √(Z₀·|Z|), Z being `centreImpedance`, that of the illuminator alone.
 */
export function transformerOf(
  { matching, matchingFrequency, matchingImpedance, lineImpedance }: Terminals,
  centreFrequency: number,
  centreImpedance: Complex,
): Transformer | undefined {
  if (matching === 'none') return undefined;
  return {
    impedanceOhm: matchingImpedance ?? Math.sqrt(lineImpedance * magnitude(centreImpedance)),
    frequencyHz: matchingFrequency ?? centreFrequency,
  };
}

/** The reflection coefficient on the feed line. */
export function reflection(
  impedance: Complex,
  terminals: Terminals,
  frequency: number,
  centreFrequency: number,
  centreImpedance: Complex,
): Complex {
  const section = transformerOf(terminals, centreFrequency, centreImpedance);
  const load = section
    ? seenThroughLine(impedance, section.impedanceOhm, (Math.PI / 2) * (frequency / section.frequencyHz))
    : impedance;
  const line = complex(lineImpedanceAt(terminals, frequency));
  return divide(subtract(load, line), add(load, line));
}

export function standingWaveRatio(reflected: Complex): number {
  const size = Math.min(magnitude(reflected), 1 - 1e-9);
  return (1 + size) / (1 - size);
}
