import { Command, Option } from 'commander';
import { version } from '../../../package.json';
import { USUAL_STEPS } from '../api/sweep';
import { METHODS } from '../model/spec';
import { check, solve } from './commands/check';
import { exportFile } from './commands/export';
import { format } from './commands/format';
import { freeze } from './commands/freeze';
import { inspect } from './commands/inspect';
import { lsp } from './commands/lsp';
import { sweep } from './commands/sweep';
import { table } from './commands/table';
import { printableLines } from './terminal';

const EXIT_HELP = `
Exit status:
  0  every written requirement is met
  1  a written requirement is failed or unchecked
  2  bad spec, file or usage`;

const json = (): Option => new Option('--json', 'print the result as JSON');
const method = (): Option =>
  new Option('--method <method>', "analyse the spec's geometry, unchanged, by another method").choices(METHODS);

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];
const set = (): Option =>
  new Option(
    '--set <place=value>',
    'give a field or a let another value, as in reflector.distance=15cm; may be repeated',
  ).argParser(collect);

export function buildProgram(): Command {
  const program = new Command('isoflux')
    .description('Design shaped reflector antennas for low-orbit satellites.')
    .version(version)
    .addHelpText('after', EXIT_HELP)
    .showHelpAfterError('(add --help for usage)')
    .configureOutput({ outputError: (message, write) => write(printableLines(message)) })
    .exitOverride();

  program
    .command('check')
    .description('solve and judge specs')
    .argument('<files...>')
    .addOption(method())
    .addOption(set())
    .addOption(json())
    .action(check);

  program
    .command('solve')
    .description('solve and judge a spec, and show its geometry and patterns')
    .argument('<file>')
    .addOption(method())
    .addOption(set())
    .addOption(json())
    .action(solve);

  program
    .command('format')
    .description('format specs in place')
    .argument('<files...>')
    .option('--check', 'change nothing, and exit with 1 if a file is not formatted')
    .addOption(json())
    .action(format);

  program
    .command('freeze')
    .description('write numbers, in place, for all metal that is searched or follows the frequency')
    .argument('<file>')
    .addOption(set())
    .addOption(json())
    .action(freeze);

  program
    .command('sweep')
    .description('show every margin against one or two values, with the design held fixed')
    .argument('<file>')
    .requiredOption('--vary <place=low..high>', 'as in reflector.distance=14cm..16cm; may be given twice', collect)
    .option(
      '--steps <count>',
      'how many values, ends included; or one count for each place, as in 21,5',
      String(USUAL_STEPS),
    )
    .option('--redesign', 'search anew at each value')
    .addOption(method())
    .addOption(set())
    .addOption(new Option('--csv', 'print the rows as CSV').conflicts('json'))
    .addOption(json())
    .addHelpText(
      'after',
      '\nExits with 0 if some row meets every requirement, 1 if none does, and 2 if none is solved.',
    )
    .action(sweep);

  program
    .command('table')
    .description("design a shaped reflector for each peak and distance, with the spec's band and illuminator")
    .argument('<file>')
    .option('--peaks <angles>', 'peak angles, in degrees off nadir', '30,40,50,60,70')
    .option('--distances <lengths>', 'distances from the vertex to the illuminator, with units', '15cm,20cm')
    .addOption(new Option('--csv', 'print the table as CSV').conflicts('json'))
    .addOption(set())
    .addOption(json())
    .action(table);

  program
    .command('export')
    .description('write the reflector, a pattern, a figure or a report to a file')
    .argument('<file>')
    .requiredOption(
      '--out <name.ext>',
      'the format follows the extension: stl, step, dxf, csv, cut, ffd, ant, svg or html',
    )
    .option('--what <subject>', "reflector, assembly, pattern or illuminator; for svg, a figure's name")
    .option('--thickness <length>', 'of an STL shell, with its unit (default: 2mm)')
    .addOption(method())
    .addOption(set())
    .addOption(json())
    .action(exportFile);

  program
    .command('inspect')
    .description('say what a pattern file holds')
    .argument('<pattern>')
    .option('--columns <roles>', "what a table's columns hold, such as theta,skip,level")
    .addOption(new Option('--angle-unit <unit>', "of a table's angles").choices(['deg', 'rad']))
    .addOption(
      new Option('--level-unit <unit>', "of a table's levels").choices([
        'dbi',
        'dbd',
        'db',
        'db_down',
        'power',
        'field',
      ]),
    )
    .addOption(new Option('--decimal <mark>', "a table's decimal mark").choices(['point', 'comma']))
    .addOption(new Option('--beam-along <axis>', 'minus_z turns the pattern round').choices(['plus_z', 'minus_z']))
    .option('--frequencies <list>', 'for a file that states none, such as 8GHz,8.1GHz')
    .addOption(json())
    .action(inspect);

  program
    .command('lsp')
    .description('run the language server, for any editor')
    .option('--stdio', 'speak over standard input and output (the default)')
    .addOption(
      new Option('--clientProcessId <pid>', 'some editors pass this; the protocol library reads it').hideHelp(),
    )
    .action(lsp);

  return program;
}
