/** What programs and people rely on in a build, as facts of one line each. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Editor } from '../support/editor';
import { fieldsOf, inCopyOfSpecs, isoflux, readJson } from './build';
import { FAULTY_SPECS } from './faulty-specs';

const COMMANDS = ['check', 'solve', 'format', 'freeze', 'table', 'export', 'inspect', 'lsp'];

const USES = [
  'check every-metric.isoflux --method physical_optics',
  'check by-huygens.isoflux absent.isoflux',
  'solve absent.isoflux',
  'format --check flat.isoflux',
  'freeze flat.isoflux',
  'freeze shaped.isoflux',
  'table by-huygens.isoflux --peaks 60 --distances 15cm',
  'export by-huygens.isoflux --out dish.stl --thickness 3mm',
  'export by-huygens.isoflux --out dish.obj',
  'inspect measured.csv --frequencies 8GHz',
  'inspect flat.isoflux',
  'table flat.isoflux --peaks 95',
];

const SHAPED = `frequency: 8 GHz
illuminator ideal { beamwidth: 110 deg }
reflector shaped { distance: 8 cm; target_peak: 60 deg }
solver { method: physical_optics }
`;

const under = (heading: string, facts: string[]) => facts.map((fact) => `${heading} | ${fact}`);

async function flags(checkout: string) {
  const helps = await Promise.all(COMMANDS.map((command) => isoflux(checkout, '.', command, '--help')));
  return helps.flatMap(({ stdout }, index) => under(COMMANDS[index], stdout.match(/(?<=^ {2})--[a-z-]+/gm) ?? []));
}

const commands = (checkout: string) =>
  inCopyOfSpecs(async (folder) => {
    writeFileSync(join(folder, 'shaped.isoflux'), SHAPED);
    const facts: string[] = [];
    for (const use of USES) {
      const { stdout, status } = await isoflux(checkout, folder, ...use.split(' '), '--json');
      const json = stdout ? JSON.parse(stdout) : [];
      const outcomes = [json].flat().map(({ schema, ok }) => `schema ${schema}, ok ${ok}`);
      const codes = stdout.match(/(?<="code":")[^"]+(?=","severity":"error")/g) ?? [];
      facts.push(...under(use, [`exit ${status}`, ...outcomes, ...codes, ...(stdout ? fieldsOf(json) : [])]));
    }
    return facts;
  });

const diagnostics = (checkout: string) =>
  inCopyOfSpecs(async (folder) => {
    for (const [code, text] of Object.entries(FAULTY_SPECS)) writeFileSync(join(folder, code), text);
    const { stdout } = await isoflux(checkout, folder, 'check', '--json', ...Object.keys(FAULTY_SPECS));
    const files: { file: string; diagnostics: Record<string, string>[] }[] = JSON.parse(stdout);
    return files.map(({ file, diagnostics }) => {
      const found = diagnostics.find(({ code }) => code === file);
      return `${file}: ${found ? `${found.severity} on line ${found.line}` : 'not given'}`;
    });
  });

/** Codes whose cause is costly to stage are at least still both written in the source and documented. */
function codes(checkout: string) {
  const textOf = (folder: string, extension: string) =>
    (readdirSync(join(checkout, folder), { recursive: true }) as string[])
      .filter((name) => name.endsWith(extension))
      .map((name) => readFileSync(join(checkout, folder, name), 'utf8'))
      .join('\n');
  const source = textOf('server/src', '.ts');
  const documented = new Set(textOf('docs', '.md').match(/(?<=`)[a-z]+(-[a-z]+)+(?=`)/g));
  return [...documented].filter((code) => source.includes(`'${code}'`)).sort();
}

function manifest(checkout: string) {
  const { name, publisher, bin, contributes } = readJson(checkout, 'package.json');
  const settings = [contributes.configuration].flat().flatMap(({ properties }) => Object.entries<never>(properties));
  const snippets: { prefix: string }[] = Object.values(readJson(checkout, contributes.snippets[0].path));
  return [
    `extension ${publisher}.${name}`,
    ...under('program', Object.keys(bin)),
    ...contributes.languages.map(({ id, extensions }: never) => `language ${id} for ${extensions}`),
    ...contributes.commands.map(({ command }: never) => `command ${command}`),
    ...contributes.keybindings.map(({ command, key }: never) => `key ${key} for ${command}`),
    ...settings.map(([setting, { type, default: value }]) => `setting ${setting}: ${type}, ${value}`),
    ...snippets.flatMap(({ prefix }) => under('snippet', [prefix].flat())),
  ];
}

/** As a client that declares nothing: neither capabilities nor a preview. */
const protocol = (checkout: string) =>
  inCopyOfSpecs(async (folder) => {
    const editor = new Editor({ folder, checkout, preview: false });
    const { capabilities } = await editor.initialize();
    const open = (name: string) => editor.open(name, readFileSync(join(folder, name), 'utf8')).settled();
    const [tab, quick] = [await open('every-metric.isoflux'), await open('by-huygens.isoflux')];
    const answers = {
      initialize: capabilities,
      'isoflux/status': tab.status,
      'isoflux/result': tab.solved,
      'isoflux/latest': Object.keys(await tab.request<object>('isoflux/latest')).join(),
      'isoflux/requirementLine': await tab.request('isoflux/requirementLine', { index: 0 }),
      'isoflux/cancel': await tab.request('isoflux/cancel'),
      'isoflux/solve': await quick.request('isoflux/solve'),
      'isoflux/trust': await quick.request('isoflux/trust', { trusted: true }),
      'isoflux/export': await tab.request('isoflux/export', { out: join(folder, 'dish.dxf') }),
      'isoflux/table': await quick.request('isoflux/table', { peaks: '60', distances: '8cm', format: 'csv' }),
    };
    await editor.quit();
    return [
      ...Object.entries(answers).flatMap(([method, answer]) => under(method, fieldsOf(answer))),
      ...under('isoflux/latest', answers['isoflux/latest'].split(',')),
      ...under('isoflux/table', String(answers['isoflux/table']).split('\n')[0].split(',')),
      ...under('command', capabilities.executeCommandProvider!.commands),
      `order | ${tab.history.slice(0, 3)}`,
    ];
  });

export const SURFACE = { flags, commands, diagnostics, codes, manifest, protocol };
