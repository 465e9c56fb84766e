// npx tsx test/promises/record.ts CHECKOUT: writes down what a built release does.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RELEASED, SPECS } from './build';
import { resultOf } from './results';
import { SURFACE } from './surface';

function write(name: string, value: object) {
  const onOneLine = (numbers: string) => numbers.replace(/\s+/g, '');
  writeFileSync(
    join(RELEASED, name),
    `${JSON.stringify(value, undefined, 1).replace(/\[[-\d\s.,e]+\]/g, onOneLine)}\n`,
  );
}

async function record(checkout: string) {
  const surface: Record<string, string[]> = {};
  for (const [part, observe] of Object.entries(SURFACE)) surface[part] = [...new Set<string>(await observe(checkout))];
  write('surface.json', surface);
  for (const file of readdirSync(SPECS).filter((name) => name.endsWith('.isoflux'))) {
    const name = file.replace('.isoflux', '');
    write(`results/${name}.json`, await resultOf(checkout, name));
  }
}

void record(process.argv[2]);
