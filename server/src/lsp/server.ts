import { TextDocuments, TextDocumentSyncKind } from 'vscode-languageserver';
import type { Connection, ServerCapabilities, WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { version } from '../../../package.json';
import { scheduler } from '../api/scheduler';
import { APPLY_EDIT_COMMAND, SHOW_PREVIEW_COMMAND, SOLVE_COMMAND, type InitializationOptions } from '../model/protocol';
import { fitCodeActions, takesOnlyCommands } from './capabilities';
import { languageCapabilities, registerLanguageFeatures } from './features';
import type { OpenSpec } from './features/open-spec';
import { Publisher, type Client } from './publisher';
import { registerRequests } from './requests';
import { CODE_ACTION_KINDS, codeActions } from './results/code-actions';
import { verdictLens } from './results/code-lens';
import { inlayHints } from './results/inlay-hints';
import { Session } from './session';
import { isEarlierVersion, Workspace } from './workspace';

const SPECS_AND_FOLDERS = { filters: [{ pattern: { glob: '**' } }] };

const CAPABILITIES: ServerCapabilities = {
  ...languageCapabilities,
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
  codeLensProvider: {},
  inlayHintProvider: true,
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    fileOperations: { didRename: SPECS_AND_FOLDERS, didDelete: SPECS_AND_FOLDERS },
  },
};

export function serve(connection: Connection): void {
  const client: Client = { capabilities: {}, hasPreview: false, wantsResults: true };
  const workspace = new Workspace();
  const publisher = new Publisher(connection, client);
  const documents = new TextDocuments(TextDocument);
  const sessions = new Map<string, Session>();

  function sessionOf(document: TextDocument): Session {
    const { uri } = document;
    const session = sessions.get(uri) ?? new Session(document, () => workspace.scopeOf(uri), publisher);
    sessions.set(uri, session);
    return session;
  }

  /** A deleted file may stay open in the editor; its session starts afresh when the user next turns to it. */
  function find(uri: string): Session | undefined {
    const document = documents.get(uri);
    return document && sessionOf(document);
  }

  function forget(uri: string, message?: string): void {
    const session = sessions.get(uri);
    if (!session) return;
    sessions.delete(uri);
    session.dispose();
    publisher.clear(session);
    if (message) publisher.notify('isoflux/status', { uri, state: 'stale', message });
  }

  function forgetUnder(gone: string, message: string): void {
    for (const uri of sessions.keys()) if (`${uri}/`.startsWith(`${gone}/`)) forget(uri, message);
  }

  connection.onInitialize((params) => {
    scheduler.prepare();
    workspace.initialize(params);
    client.capabilities = params.capabilities;
    const options = params.initializationOptions as InitializationOptions | undefined;
    client.hasPreview = options?.preview === true;
    client.wantsResults = options?.results !== false;
    const commands = [SOLVE_COMMAND, ...(takesOnlyCommands(params.capabilities) ? [APPLY_EDIT_COMMAND] : [])];
    return {
      capabilities: { ...CAPABILITIES, executeCommandProvider: { commands } },
      serverInfo: { name: 'isoflux', version },
    };
  });
  connection.onInitialized(() => {
    if (!client.capabilities.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders((change) => workspace.changeFolders(change));
  });
  connection.onShutdown(() => sessions.forEach((session) => session.dispose()));

  documents.onDidOpen(({ document }) => {
    forget(document.uri);
    if (!isEarlierVersion(document.uri)) sessionOf(document).submit();
  });
  documents.onDidChangeContent(({ document }) => publisher.onEdit(sessionOf(document)));
  documents.onDidSave(({ document }) => sessionOf(document).submit());
  documents.onDidClose(({ document }) => forget(document.uri));
  connection.workspace.onDidRenameFiles(({ files }) => {
    for (const { oldUri } of files) forgetUnder(oldUri, 'The spec has been renamed.');
  });
  connection.workspace.onDidDeleteFiles(({ files }) => {
    for (const { uri } of files) forgetUnder(uri, 'The spec has been deleted.');
  });

  const parsedFor = (uri: string): OpenSpec | undefined => {
    const session = find(uri);
    return session && { document: session.document, parsed: session.snapshot.parsed, scope: session.scope() };
  };
  registerLanguageFeatures(connection, parsedFor, () => client.capabilities);
  connection.onCodeAction((params) => {
    const session = find(params.textDocument.uri);
    return session && fitCodeActions(codeActions(session, params), client.capabilities);
  });
  connection.onCodeLens(({ textDocument }) => {
    const session = find(textDocument.uri);
    return session && [verdictLens(session, client.hasPreview ? SHOW_PREVIEW_COMMAND : SOLVE_COMMAND)];
  });
  connection.languages.inlayHint.on(({ textDocument, range }) => {
    const session = find(textDocument.uri);
    return session && inlayHints(session, range);
  });
  connection.onExecuteCommand(async ({ command, arguments: [argument] = [] }) => {
    if (command === APPLY_EDIT_COMMAND) await connection.workspace.applyEdit(argument as WorkspaceEdit);
    else find(String(argument))?.submit();
  });
  registerRequests(connection, { find, workspace });

  documents.listen(connection);
  connection.listen();
}
