// The verdict's margins beside a sweep at 1 MHz steps, for antennas that resonate. ISOFLUX_COUNT sets how many.
import { mean } from 'd3-array';
import { gapsToSweep, resonantSpecs } from '../test/support/resonant-antennas';

export async function run(): Promise<void> {
  const results: Awaited<ReturnType<typeof gapsToSweep>>[] = [];
  for (const spec of resonantSpecs(Number(process.env.ISOFLUX_COUNT ?? 100))) results.push(await gapsToSweep(spec));
  const gaps = results.flatMap((result) => result.gaps);
  const outside = gaps.filter(({ gap, uncertainty }) => Math.abs(gap) > uncertainty);
  const frequencies = results.map((result) => result.frequencies);
  console.table([
    {
      antennas: results.length,
      margins: gaps.length,
      'outside their stated error': outside.length,
      'of those, more hopeful than the sweep': outside.filter(({ gap }) => gap > 0).length,
      'the most hopeful, dB': Math.max(...gaps.map(({ gap }) => gap)).toFixed(3),
      'mean frequencies solved': mean(frequencies)?.toFixed(1),
      'most frequencies solved': Math.max(...frequencies),
    },
  ]);
  if (outside.length > 0) console.table(outside);
  if (outside.some(({ gap }) => gap > 0)) process.exitCode = 1;
}
