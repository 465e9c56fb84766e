/** What the page knows of its spec, as a pure function of the messages so far. */
import type { SolverStatus, ToPreview } from '../../server/src/model/protocol';
import type { LabelledReport, Report } from '../../server/src/model/report';

export interface Session {
  uri?: string;
  title?: string;
  /** Absent until the server has spoken of this document; a result is not current before it says so. */
  status?: SolverStatus;
  report?: Report;
  /** The last result that looked different. */
  previous?: Report;
  /** Of the text behind `report`; absent once the document's versions have started again. */
  version?: number;
  pins?: LabelledReport[];
}

export type State = SolverStatus['state'] | 'waiting';

export function stateOf({ status, report }: Session): State {
  return !status || (status.state === 'current' && !report) ? 'waiting' : status.state;
}

export function receive(session: Session, message: ToPreview): Session {
  switch (message.type) {
    case 'document': {
      const { uri, title, isAnother } = message;
      const { report, previous, pins } = session;
      return { uri, title, pins, ...(!isAnother && { report, previous }) };
    }
    case 'pins':
      return { ...session, pins: message.pins };
    case 'status':
      return { ...session, status: message.status };
    case 'result': {
      const { version, report } = message.solved;
      if (version < (session.version ?? version)) return session;
      const continues = session.report?.pending && version === session.version;
      const isSame = session.report && (continues || appearanceOf(session.report) === appearanceOf(report));
      return { ...session, version, report, previous: isSame ? session.previous : session.report };
    }
    default:
      return session;
  }
}

/** Saving a comment or a new limit, or auto-save, must not replace the ghost by a copy of the curve. */
const appearanceOf = ({ geometry, patterns, pass, illuminator }: Report): string =>
  JSON.stringify([geometry?.zMm, patterns, pass, illuminator.match]);
