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

/**
 * The standing-wave ratio on the feed line. A `quarter_wave` section is cut for the centre frequency, and has the
 * impedance that matches best there: √(Z₀·|Z|), Z being `centreImpedance`, that of the illuminator alone.
 */
export function vswr(
  impedance: Complex,
  terminals: Terminals,
  frequency: number,
  centreFrequency: number,
  centreImpedance: Complex,
): number {
  const section = Math.sqrt(terminals.lineImpedance * magnitude(centreImpedance));
  const load =
    terminals.matching === 'none'
      ? impedance
      : seenThroughLine(impedance, section, (Math.PI / 2) * (frequency / centreFrequency));
  const line = complex(terminals.lineImpedance);
  const reflection = Math.min(magnitude(divide(subtract(load, line), add(load, line))), 1 - 1e-9);
  return (1 + reflection) / (1 - reflection);
}
