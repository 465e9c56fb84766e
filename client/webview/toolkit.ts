/** The toolkit is no longer maintained, so this is the only module that knows of it. */
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeProgressRing,
} from '@vscode/webview-ui-toolkit';
import { h, type ComponentChildren, type VNode } from 'preact';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeCheckbox(), vsCodeProgressRing());

interface ButtonProps {
  appearance: 'primary' | 'secondary' | 'icon';
  onClick: () => void;
  children: ComponentChildren;
  title?: string;
  'aria-label'?: string;
}

interface CheckboxProps {
  checked: boolean;
  onToggle: (checked: boolean) => void;
  children: ComponentChildren;
}

const element = (tag: string, props: object): VNode => h(tag, props);

export const Button = (props: ButtonProps): VNode => element('vscode-button', props);

export const Spinner = (): VNode => element('vscode-progress-ring', { 'aria-hidden': true });

export function Checkbox({ checked, onToggle, children }: CheckboxProps): VNode {
  const onChange = ({ target }: Event): void => onToggle((target as HTMLInputElement).checked);
  return element('vscode-checkbox', { checked, onChange, children });
}
