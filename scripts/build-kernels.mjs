// Compiles server/kernels to WebAssembly, and wraps it as build/kernels.ts so that every bundle carries it.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const script = fileURLToPath(import.meta.url);
const root = join(script, '..', '..');
const sources = join(root, 'server', 'kernels');
const target = join(root, 'build', 'kernels.ts');
const FLAGS = [
  '-O3',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--noAssert',
  '--use',
  'abort=',
  '--disableWarning',
  '112',
];
// The optimiser's default leaves the small SIMD helpers as calls inside the hot loops.
const INLINE_SIZE = 150;

function fingerprint() {
  const files = [script, ...readdirSync(sources).map((name) => join(sources, name))].sort();
  return files.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha256')).digest('hex');
}

export default async function buildKernels() {
  const header = `// Built from server/kernels, ${fingerprint()}\n`;
  if (existsSync(target) && readFileSync(target, 'utf8').startsWith(header)) return;

  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(['index.ts', '--baseDir', sources, '--outFile', 'kernels.wasm', ...FLAGS], {
    writeFile: (_name, contents) => (binary = contents),
    transforms: [
      class {
        afterCompile() {
          this.binaryen.setAlwaysInlineMaxSize(INLINE_SIZE);
        }
      },
    ],
  });
  if (error) throw new Error(`The kernels did not compile:\n${stderr}`);
  mkdirSync(join(root, 'build'), { recursive: true });
  writeFileSync(
    target,
    `${header}export const KERNELS_BASE64: string = '${Buffer.from(binary).toString('base64')}';\n`,
  );
}

if (process.argv[1] === script) await buildKernels();
