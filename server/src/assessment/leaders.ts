/** The best design so far of a long search, as provisional reports. */
import type { Designed } from '../design';
import { unlessRefused } from '../model/finding';
import type { Report } from '../model/report';
import type { Engine } from '../solvers/engine';

/** The search gets at least this many times as long as the reports take. */
const SEARCH_OVER_REPORTS = 6;

/** Which leaders are shown depends on the clock. The search's own course does not. */
export function leaderPublisher(
  engine: Engine,
  reportOn: (design: Designed, engine: Engine) => Promise<Report>,
  publish: (interim: Report) => void,
): (leader: Designed) => Promise<void> {
  const quiet: Engine = {
    solve: (jobs) => engine.solve(jobs),
    remember: (key, compute) => engine.remember(key, compute),
    readFile: (path) => engine.readFile(path),
    progress: () => undefined,
  };
  let due = 0;
  return async (leader) => {
    const started = Date.now();
    if (started < due) return;
    const spec = { ...leader.spec, tolerances: undefined, comparisons: [] };
    const report = await unlessRefused(() => reportOn({ ...leader, spec, note: 'The best so far.' }, quiet));
    if (report) publish({ ...report, pending: 'verdict' });
    due = Date.now() + SEARCH_OVER_REPORTS * (Date.now() - started);
  };
}
