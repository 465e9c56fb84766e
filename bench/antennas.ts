// The validation figures of docs/methods.md: horns and a quadrifilar beside other people's results.
import { ANTENNA_REFERENCES, DUAL_MODE_HORNS, dualModeHorn, gapsOfAntenna } from '../test/support/antenna-references';

export async function run(): Promise<void> {
  const references = [];
  for (const name of Object.keys(ANTENNA_REFERENCES) as (keyof typeof ANTENNA_REFERENCES)[]) {
    const { gainsDb, vswr } = await gapsOfAntenna(name);
    references.push({
      name,
      'within, dB': ANTENNA_REFERENCES[name],
      'worst gap, dB': Math.max(...gainsDb).toFixed(3),
      'VSWR gap': vswr?.toFixed(3) ?? '',
    });
  }
  console.table(references);
  for (const { aperture, flare, gainDbi, widthDeg } of DUAL_MODE_HORNS) {
    const ours = await dualModeHorn(aperture, flare);
    console.log(
      `Dual-mode horn, ${aperture} wavelengths: ${ours.gainDbi.toFixed(2)} dBi and ${ours.widthDeg.toFixed(1)}°; ` +
        `HFSS gives ${gainDbi} dBi and ${widthDeg}°`,
    );
  }
}
