import { commands, type ExtensionContext, type TextDocument, type Uri, window } from 'vscode';
import { showDesignTable } from './commands/design-table';
import { exportResult } from './commands/export';
import { freezeProfile } from './commands/freeze-profile';
import { newSpec } from './commands/new-spec';
import { Previews } from './preview/previews';
import { Server } from './server';
import { findSpec, rememberSpecInHand } from './specs';
import { StatusBar } from './status-bar';
import { Sweeps } from './sweep/sweeps';

let running: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = new Server(context.asAbsolutePath('dist/server.js'));
  const previews = new Previews(server, context.extensionUri);
  const sweeps = new Sweeps(server, context.extensionUri);
  running = server;
  context.subscriptions.push(previews, sweeps, new StatusBar(server, previews), rememberSpecInHand());

  const register = (name: string, run: (target?: Uri | string) => Promise<unknown>): void => {
    const handler = (target?: Uri | string): Promise<unknown> =>
      run(target).catch((error: Error) => void window.showErrorMessage(error.message));
    context.subscriptions.push(commands.registerCommand(`isoflux.${name}`, handler));
  };
  const specCommands: Record<string, (spec: TextDocument) => unknown> = {
    showPreview: (spec) => previews.show(spec.uri),
    solve: (spec) => server.request('isoflux/solve', { uri: spec.uri.toString() }),
    cancel: (spec) => server.request('isoflux/cancel', { uri: spec.uri.toString() }),
    export: (spec) => exportResult(server, spec),
    designTable: (spec) => showDesignTable(server, spec),
    freezeProfile: (spec) => freezeProfile(spec),
    sweep: (spec) => sweeps.sweepAtCursor(spec),
  };
  for (const [name, run] of Object.entries(specCommands)) {
    register(name, async (target) => {
      // A button in a preview's title bar passes the address of the panel, not of its spec.
      const named = typeof target === 'string' || target?.scheme !== 'webview-panel' ? target : undefined;
      return run(await findSpec(named ?? previews.activeUri));
    });
  }
  register('newSpec', () => newSpec(context.extensionUri, previews));

  await server.start();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
