// Carries the body's answer at the ports to the wire's unknowns, and the wire's currents back to the ports.
import {
  add,
  complex,
  type Complex,
  type ComplexArray,
  complexArray,
  elementAt,
  scale,
  setElement,
  timesJ,
} from '../../numeric/complex';
import { pulseSign } from '../full-wave/body';
import type { ArmMatrix } from './arms';
import type { PortShares, Projection } from './ports';

/** ΔP for one wire unknown: what its shares drive back into the ports before `end`. */
function respond(response: ComplexArray, { first, values }: PortShares, end: number, { re, im }: ComplexArray): void {
  const { re: responseRe, im: responseIm } = response;
  re.fill(0);
  im.fill(0);
  for (let offset = 0; offset < values.length; offset++) {
    const start = (first + offset) * re.length;
    const share = values[offset];
    for (let port = 0; port < end; port++) {
      re[port] += share * responseRe[start + port];
      im[port] += share * responseIm[start + port];
    }
  }
}

/** Writes to `sum` the product of an unknown's shares with values at the ports. */
function gather({ first, values }: PortShares, { re, im }: ComplexArray, sum: Complex): void {
  let sumRe = 0;
  let sumIm = 0;
  for (let offset = 0; offset < values.length; offset++) {
    sumRe += values[offset] * re[first + offset];
    sumIm += values[offset] * im[first + offset];
  }
  sum.re = sumRe;
  sum.im = sumIm;
}

/**
 * Adds N (R ∓ jI)ᵀ Δ (R ± jI) for an order of the wire's sequence, Δ being its mode's Schur complement: the response
 * at the ports. Where the opposite order is of the same sequence, this adds both, and their skew parts cancel.
 */
export function addResponse(wire: ArmMatrix, response: ComplexArray, projection: Projection, order: number): void {
  const { real, imaginary } = projection;
  const weight = wire.arms * (wire.hasSkew || order === 0 ? 1 : 2);
  const skew = wire.arms * pulseSign(order);
  const [fromReal, fromImaginary] = [0, 1].map(() => complexArray(Math.sqrt(response.re.length)));
  const [a, b] = [complex(0), complex(0)];
  for (let unknown = 0, end = 0; unknown < wire.size; unknown++) {
    // Later ports belong to later unknowns, whose entries lie in the other triangle.
    for (const { first, values } of [real[unknown], imaginary[unknown]]) end = Math.max(end, first + values.length);
    respond(response, real[unknown], end, fromReal);
    respond(response, imaginary[unknown], end, fromImaginary);
    for (let other = 0; other <= unknown; other++) {
      gather(real[other], fromReal, a);
      gather(imaginary[other], fromImaginary, b);
      wire.addSymmetric(unknown, other, weight * (a.re + b.re), weight * (a.im + b.im));
      if (!wire.hasSkew) continue;
      gather(imaginary[other], fromReal, a);
      gather(real[other], fromImaginary, b);
      wire.addSkew(unknown, other, skew * (a.re - b.re), skew * (a.im - b.im));
    }
  }
}

/** What currents in the first arm put on the ports. */
export function portValues(
  { real, imaginary }: Projection,
  ports: number,
  order: number,
  currents: ComplexArray,
): Complex[] {
  const values = Array.from({ length: ports }, () => complex(0));
  const collect = (shares: PortShares[], turn: (current: Complex) => Complex): void =>
    shares.forEach(({ first, values: weights }, unknown) => {
      const current = turn(elementAt(currents, unknown));
      weights.forEach((weight, offset) => {
        values[first + offset] = add(values[first + offset], scale(current, weight));
      });
    });
  collect(real, (current) => current);
  collect(imaginary, (current) => timesJ(current, pulseSign(order)));
  return values;
}

/** The reverse of `portValues`: adds to each wire unknown its share of what is incident on the ports. */
export function addTested(
  { real, imaginary }: Projection,
  order: number,
  atPort: (port: number) => Complex,
  sum: ComplexArray,
): void {
  const spread = (shares: PortShares[], turn: (voltage: Complex) => Complex): void =>
    shares.forEach(({ first, values }, unknown) => {
      const voltage = values.reduce(
        (total, weight, offset) => add(total, scale(atPort(first + offset), weight)),
        complex(0),
      );
      setElement(sum, unknown, add(elementAt(sum, unknown), turn(voltage)));
    });
  spread(real, (voltage) => voltage);
  spread(imaginary, (voltage) => timesJ(voltage, -pulseSign(order)));
}
