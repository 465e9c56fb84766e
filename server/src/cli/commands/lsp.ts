import { createRequire } from 'node:module';

/** The server is a bundle of its own, which the other commands need not load. */
export function lsp(): void {
  if (!process.argv.includes('--stdio')) process.argv.push('--stdio');
  createRequire(__filename)('./server.js');
}
