// The last step of `npm start`: installs the packaged extension and opens a sample, where VS Code is on PATH.
import { spawnSync } from 'node:child_process';

// On Windows `code` is a batch file, which only a shell can start.
const code = (args, stdio) => spawnSync(`code ${args}`, { shell: true, stdio }).status === 0;

if (code('--version', 'ignore') && code('--install-extension isoflux.vsix --force', 'inherit')) {
  code('samples samples/paper.isoflux', 'inherit');
} else {
  console.log('To use the extension, run "Extensions: Install from VSIX..." in VS Code and choose isoflux.vsix.');
}
