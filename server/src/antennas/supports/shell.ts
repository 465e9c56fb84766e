import type { ShellSpec } from '../../model/parts';
import type { SupportKind } from './kind';

export const shell: SupportKind<ShellSpec> = ({ wall }, corners, place) => ({
  sheets: [{ place, label: 'shell', section: { corners }, wall, mount: 'both' }],
});
