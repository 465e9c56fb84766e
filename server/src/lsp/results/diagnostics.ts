import { isDeepStrictEqual } from 'node:util';
import { DiagnosticSeverity, type Diagnostic as LspDiagnostic } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { diagnose } from '../../api/draft';
import type { Diagnostic } from '../../language';
import type { Finding } from '../../model/finding';
import { rangeOf } from '../features/open-spec';
import type { Session, Solved, Submission } from '../session';
import { followPaths } from './follow';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** The findings that get verified remedies. */
export const UNMET_CODES = ['requirement-failed', 'requirement-unchecked'];

/** Less those that need no solving, which are found afresh at every keystroke. */
function solverFindings({ snapshot, report, remedies }: Solved): Finding[] {
  const withRemedies = (finding: Finding): Finding => {
    const verified = remedies.get(Number(/^requirements\[(\d+)\]$/.exec(finding.at)?.[1]));
    if (!verified || !UNMET_CODES.includes(finding.code)) return finding;
    return { ...finding, remedies: [...(finding.remedies ?? []), ...verified] };
  };
  return report.findings
    .filter((finding) => !snapshot.review.some((known) => isDeepStrictEqual(known, finding)))
    .map(withRemedies);
}

function carryOver(session: Session, outcome: Submission, findings: Finding[]): Finding[] {
  if (session.isCurrent(outcome)) return findings;
  const follow = followPaths(outcome.snapshot.parsed, session.snapshot.parsed);
  return findings.flatMap(({ code, severity, message, at: was }) => {
    const at = follow(was);
    return at === undefined ? [] : { code, severity, message: `Out of date: ${message}`, at };
  });
}

export function diagnosticsOf(session: Session): Diagnostic[] {
  const { snapshot, solved, failed } = session;
  return diagnose(snapshot, [
    ...snapshot.review,
    ...(solved ? carryOver(session, solved, solverFindings(solved)) : []),
    ...(failed && !session.hasVerdict ? carryOver(session, failed, [failed.finding]) : []),
  ]);
}

export function toLspDiagnostic(document: TextDocument, { code, severity, message, span }: Diagnostic): LspDiagnostic {
  return { range: rangeOf(document, span), severity: SEVERITIES[severity], code, source: 'isoflux', message };
}
