/** All that the page asks of VS Code: messages, and a place for its view that outlives a reload. */
import type { WebviewApi } from 'vscode-webview';
import type { FromPreview } from '../../server/src/model/protocol';
import type { FromSweep } from '../../server/src/model/sweep-protocol';
import type { Viewport } from '../../server/src/figures/plot/frame';
import type { Adjustments } from './plot/adjustments';
import type { Camera } from './solid/stage';

/** What the user has chosen. No message changes any of it but `uri`, by which the extension restores the panel. */
export interface View {
  uri?: string;
  tab: string;
  /** Absent for the centre frequency, wherever that moves. */
  frequencyHz?: number;
  showsPrevious: boolean;
  showsLobes: boolean;
  /** By plot. */
  zooms: Record<string, Viewport | undefined>;
  /** By figure. */
  adjustments: Record<string, Adjustments | undefined>;
  /** Of the cuts; absent for the usual ones. */
  azimuthsDeg?: number[];
  /** By tab. */
  scrolls: Record<string, number | undefined>;
  camera?: Camera;
}

const FIRST_VIEW: View = {
  tab: 'Overview',
  showsPrevious: true,
  showsLobes: true,
  zooms: {},
  adjustments: {},
  scrolls: {},
};

const vscode: WebviewApi<View> = acquireVsCodeApi();
let view: View = { ...FIRST_VIEW, ...vscode.getState() };

export const post = (message: FromPreview | FromSweep): void => vscode.postMessage(message);

export const savedView = (): View => view;

export function saveView(change: Partial<View>): View {
  view = { ...view, ...change };
  vscode.setState(view);
  return view;
}
