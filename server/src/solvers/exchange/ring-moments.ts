// Between a mesh's unknowns and one harmonic on a ring: real and imaginary parts along ρ, φ and z, then the charge's.
import type { ComplexArray } from '../../numeric/complex';
import { pulseSign } from '../full-wave/body';
import type { Share } from '../full-wave/elements';

/** Adds the current and the charge, per radian, that these coefficients put on the ring. */
export function gatherHarmonic(harmonic: Float64Array, shares: Share[], order: number, { re, im }: ComplexArray): void {
  const sign = pulseSign(order);
  for (const { unknown, rho, z, around, charge, chargePerMode } of shares) {
    if (unknown >= re.length) continue;
    const whole = charge + sign * order * chargePerMode;
    harmonic[0] += rho * re[unknown];
    harmonic[1] += rho * im[unknown];
    harmonic[2] -= sign * around * im[unknown];
    harmonic[3] += sign * around * re[unknown];
    harmonic[4] += z * re[unknown];
    harmonic[5] += z * im[unknown];
    harmonic[6] += whole * re[unknown];
    harmonic[7] += whole * im[unknown];
  }
}

/** Adds V/jk = −∫ (J·A − qΦ/k²)/4π to each unknown. `harmonic` holds A and −Φ/k², integrated around the ring. */
export function spreadHarmonic(harmonic: Float64Array, shares: Share[], order: number, { re, im }: ComplexArray): void {
  const sign = pulseSign(order);
  for (const { unknown, rho, z, around, charge, chargePerMode } of shares) {
    const whole = charge + sign * order * chargePerMode;
    re[unknown] -=
      (rho * harmonic[0] + sign * around * harmonic[3] + z * harmonic[4] + whole * harmonic[6]) / (4 * Math.PI);
    im[unknown] -=
      (rho * harmonic[1] - sign * around * harmonic[2] + z * harmonic[5] + whole * harmonic[7]) / (4 * Math.PI);
  }
}
