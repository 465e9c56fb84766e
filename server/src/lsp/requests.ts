/** The requests of model/protocol.ts. */
import { posix } from 'node:path';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { CancellationToken, Connection, WorkDoneProgressParams } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { parseGrid, renderTable, tabulate } from '../api/design-table';
import { diagnose, isError } from '../api/draft';
import { exportToFile, exportWarning } from '../api/export';
import type { SoundSpec } from '../api/outcome';
import { Cancelled, explain, HostError } from '../runtime/failure';
import type { ClientRequests } from '../model/protocol';
import { solvedDocument } from './publisher';
import { requirementSpans } from './results/inlay-hints';
import type { Session } from './session';
import { sweepHandlers, type Handlers } from './sweep-requests';
import { pathOf, type Workspace } from './workspace';

interface Services {
  find: (uri: string) => Session | undefined;
  workspace: Workspace;
}

function soundSpecOf({ snapshot, document }: Session): SoundSpec {
  if (snapshot.spec) return { ...snapshot, spec: snapshot.spec };
  const [{ code, message, span }] = diagnose(snapshot, snapshot.review).filter(isError);
  throw new HostError(code, `Mend line ${document.positionAt(span.start).line + 1} of the spec first: ${message}`);
}

function handlersOf({ find, workspace }: Services): Handlers<ClientRequests> {
  const opened = (uri: string): Session => {
    const session = find(uri);
    if (!session) throw new HostError('not-open', 'That spec is not open in the editor.');
    return session;
  };
  return {
    ...sweepHandlers(opened, soundSpecOf),
    'isoflux/latest': ({ uri }) => {
      const session = find(uri);
      return { status: session?.status, solved: session?.solved && solvedDocument(session, session.solved) };
    },
    'isoflux/solve': ({ uri }) => {
      opened(uri).submit();
      return null;
    },
    'isoflux/cancel': ({ uri }) => {
      find(uri)?.cancel();
      return null;
    },
    // Each session notices for itself which of its data files have come into reach.
    'isoflux/trust': ({ trusted }) => {
      workspace.trusted = trusted;
      return null;
    },
    'isoflux/requirementLine': ({ uri, index }) => {
      const session = find(uri);
      const span = session && requirementSpans(session)[index];
      return span ? session.document.positionAt(span.start).line : null;
    },
    'isoflux/table': async ({ uri, peaks, distances, format }, control) => {
      const session = opened(uri);
      const options = { ...control, scope: session.scope() };
      return renderTable(await tabulate(soundSpecOf(session), parseGrid(peaks, distances), options), format);
    },
    'isoflux/export': async ({ uri, out, what, thickness }, control) => {
      const session = opened(uri);
      const request = { fileName: posix.basename(URI.parse(uri).path), specPath: pathOf(uri), out, what, thickness };
      const { report } = await exportToFile(soundSpecOf(session), request, { ...control, scope: session.scope() });
      return { warning: exportWarning(report) };
    },
  };
}

export function registerRequests(connection: Connection, services: Services): void {
  for (const [name, handler] of Object.entries(handlersOf(services))) {
    connection.onRequest(name, async (params: WorkDoneProgressParams, token: CancellationToken) => {
      const controller = new AbortController();
      if (token.isCancellationRequested) controller.abort();
      token.onCancellationRequested(() => controller.abort());
      const bar = connection.window.attachWorkDoneProgress(params.workDoneToken);
      bar.begin('Isoflux', 0);
      try {
        return await handler(params as never, {
          signal: controller.signal,
          onProgress: ({ stage, fraction }) => bar.report(Math.round(100 * fraction), stage),
        });
      } catch (error) {
        if (error instanceof Cancelled) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
        throw new ResponseError(LSPErrorCodes.RequestFailed, explain(error).message);
      } finally {
        bar.done();
      }
    });
  }
}
