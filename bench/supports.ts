// The table of docs/supports.md: one mission on each kind of support, added to a finished design or designed for.
import { blockOf, checked, command, sample } from './support/specs';

const HORN_FED = sample('dipole-horn');
const UNSUPPORTED = `band: 7.9 GHz .. 8.1 GHz
orbit { altitude: 700 km; min_elevation: 10 deg }
requirements { isoflux_gain >= 0 dBi; axial_ratio(55 deg .. 62.6 deg) <= 3 dB }
${blockOf(HORN_FED, 'illuminator')}
reflector optimized { distance: 15 cm; diameter: 60 cm }`;

const SUPPORTS: Record<string, string> = {
  none: '',
  tube: blockOf(HORN_FED, 'support'),
  'cone to the rim': 'support shell { wall: 1 mm; permittivity: 3.3 }',
  'three metal struts': 'support struts { count: 3; diameter: 6 mm; gap: 10 mm }',
  'three dielectric struts': 'support struts { count: 3; diameter: 6 mm; gap: 10 mm; wall: 0.5 mm; permittivity: 3.3 }',
  cable: 'support struts { count: 1; diameter: 2.2 mm; gap: 10 mm }',
};

export function run(): void {
  const finished = command('freeze', UNSUPPORTED).text;
  const rows = Object.entries(SUPPORTS).map(([support, block]) => {
    const [added, designed] = [finished, UNSUPPORTED].map((text) => checked(`${text}\n${block}`));
    return {
      support,
      'added: dBi': added.worst('isoflux_gain'),
      'added: axial ratio': added.worst('axial_ratio'),
      'added: s': added.seconds.toFixed(1),
      'designed for: dBi': designed.worst('isoflux_gain'),
      'designed for: axial ratio': designed.worst('axial_ratio'),
      'designed for: s': designed.seconds.toFixed(1),
    };
  });
  console.table(rows);
}
