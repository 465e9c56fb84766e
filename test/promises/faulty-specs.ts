const FEED = 'illuminator ideal { beamwidth: 110 deg; diameter: 44 mm }';
const DISH = 'reflector flat { distance: 15 cm; diameter: 30 cm }';
const HELIX = 'turns: 6; helix_diameter: 12 mm; pitch_angle: 13 deg; cavity_diameter: 28 mm';

function spec({ band = 'frequency: 8 GHz', feed = FEED, dish = DISH, more = '' }) {
  return [band, feed, dish, 'solver { method: physical_optics }', more].join('\n');
}

const requiring = (lines: string) => spec({ more: `requirements { ${lines} }` });
const reflector = (rest: string) => spec({ dish: `reflector ${rest}` });

/** By the diagnostic code that each is meant to give. */
export const FAULTY_SPECS: Record<string, string> = {
  'unexpected-text': spec({ more: '}' }),
  'missing-value': spec({ band: 'frequency:' }),
  'missing-separator': spec({ band: 'frequency 8 GHz' }),
  unclosed: spec({ more: 'orbit {' }),
  'decimal-comma': spec({ band: 'frequency: 8,2 GHz' }),
  'thousands-separator': spec({ band: 'frequency: 8 000 MHz' }),
  'unknown-block': spec({ more: 'orbits { altitude: 700 km }' }),
  'unknown-kind': reflector('flatt { distance: 15 cm }'),
  'unknown-field': reflector('flat { distance: 15 cm; colour: 30 cm }'),
  'unknown-metric': requiring('peek_gain > 5 dBi'),
  'unknown-word': requiring('polarization: sideways'),
  'unknown-unit': spec({ band: 'frequency: 8 GHx' }),
  'missing-unit': spec({ band: 'frequency: 8' }),
  'wrong-unit': spec({ band: 'frequency: 8 mm' }),
  'decibel-kind': requiring('peak_gain > 5 dB'),
  'wrong-value': spec({ band: 'frequency: "eight"' }),
  'wrong-condition': requiring('polarization > 3 dB'),
  'out-of-range': reflector('flat { distance: -15 cm }'),
  'out-of-order': requiring('peak_angle: 60 deg .. 50 deg'),
  misplaced: spec({ more: 'peak_gain > 5 dBi' }),
  duplicate: spec({ more: 'frequency: 9 GHz' }),
  'missing-block': spec({ feed: '' }),
  'missing-kind': reflector('{ distance: 15 cm }'),
  'missing-field': reflector('flat { diameter: 30 cm }'),
  'conflicting-fields': reflector('flat { distance: 15 cm; diameter: 30 cm; edge_angle: 50 deg }'),
  'wrong-hand': spec({ feed: FEED.replace('{', '{ polarization: lhcp;'), more: 'requirements { polarization: lhcp }' }),
  'requirement-impossible': requiring('gain(0 deg .. 90 deg) > 10 dBi'),
  'requirements-contradict': requiring('peak_gain > 10 dBi; peak_gain < 5 dBi'),
  'requirement-unchecked': requiring('vswr <= 2'),
  'band-too-wide': spec({ band: 'frequency: 8 GHz; bandwidth: 9 GHz' }),
  'helix-turns-touch': spec({ feed: `illuminator helix { ${HELIX}; wire_diameter: 9 mm }` }),
  'reflector-too-small': reflector('flat { distance: 15 cm; diameter: 5 mm }'),
  'reflector-too-large': reflector('flat { distance: 15 cm; diameter: 50 m }'),
  'points-miss-vertex': reflector('points { distance: 15 cm; unit: mm; points: [[0, 9], [90, 9], [150, 9]] }'),
  'file-unreadable': spec({ feed: 'illuminator file { path: "absent.cut" }' }),
};
