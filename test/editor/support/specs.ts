/** The paper's 60° reflector, which is about 60 cm across: a 44 mm illuminator blocks 7 % of it, and a 70 mm one 12 %. */
export function specWith({ limit = 10, diameter = '44 mm', kind = 'table' } = {}): string {
  return `frequency: 8 GHz

requirements {
  polarization: rhcp
  blockage <= ${limit} %
}

illuminator ideal {
  beamwidth: 110 deg
  diameter: ${diameter}
}

reflector ${kind} {
  distance: 15 cm
  target_peak: 60 deg
}
`;
}

export const PASSING = specWith();
export const FAILING = specWith({ diameter: '70 mm' });

/** 150 wavelengths across by full wave over a wide band: it takes far longer than a test needs to cancel it. */
export const SLOW = `frequency: 26 GHz
bandwidth: 2 GHz
solver { method: full_wave }
illuminator ideal { beamwidth: 110 deg }
reflector flat { distance: 60 cm; diameter: 170 cm }
`;
