/** The requests of model/protocol.ts. */
import { posix } from 'node:path';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { CancellationToken, Connection, WorkDoneProgressParams } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { Cancelled } from '../solvers/engine';
import { parseGrid, renderTable } from '../api/design-table';
import { diagnose, isError } from '../api/draft';
import { exportToFile, exportWarning } from '../api/export';
import { explain, HostError } from '../runtime/failure';
import type { Solver, TaskOptions } from '../runtime/scheduler';
import type { ClientRequests } from '../model/protocol';
import type { Spec } from '../model/spec';
import { solvedDocument } from './publisher';
import { requirementSpans } from './results/inlay-hints';
import type { Session } from './session';
import { pathOf, type Workspace } from './workspace';

interface Services {
  find: (uri: string) => Session | undefined;
  workspace: Workspace;
  solver: Solver;
}

type Handlers = {
  [Name in keyof ClientRequests]: (
    params: ClientRequests[Name]['params'],
    control: Omit<TaskOptions, 'scope'>,
  ) => ClientRequests[Name]['result'] | Promise<ClientRequests[Name]['result']>;
};

function soundSpecOf({ snapshot, document }: Session): Spec {
  if (snapshot.spec) return snapshot.spec;
  const [{ code, message, span }] = diagnose(snapshot, snapshot.review).filter(isError);
  throw new HostError(code, `Mend line ${document.positionAt(span.start).line + 1} of the spec first: ${message}`);
}

function handlersOf({ find, workspace, solver }: Services): Handlers {
  const opened = (uri: string): Session => {
    const session = find(uri);
    if (!session) throw new HostError('not-open', 'That spec is not open in the editor.');
    return session;
  };
  return {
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
      const input = { spec: soundSpecOf(session), ...parseGrid(peaks, distances) };
      return renderTable(await solver.run('table', input, { ...control, scope: session.scope() }), format);
    },
    'isoflux/export': async ({ uri, out, what, thickness }, control) => {
      const session = opened(uri);
      const source = { specText: session.snapshot.text, fileName: posix.basename(URI.parse(uri).path) };
      const request = { ...source, spec: soundSpecOf(session), specPath: pathOf(uri), out, what, thickness };
      return { warning: exportWarning(await exportToFile(solver, request, { ...control, scope: session.scope() })) };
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
