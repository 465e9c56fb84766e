/** The colours that VS Code's default themes give a webview, of those that the page uses. */
const variables = (colours: Record<string, string>) =>
  Object.fromEntries(Object.entries(colours).map(([name, value]) => [`--vscode-${name}`, value]));

const DARK = {
  'font-family': 'sans-serif',
  'font-size': '13px',
  'editor-font-family': 'monospace',
  foreground: '#cccccc',
  'editor-foreground': '#cccccc',
  'editor-background': '#1f1f1f',
  focusBorder: '#0078d4',
  'charts-blue': '#3794ff',
  'charts-green': '#89d185',
  'charts-red': '#f14c4c',
  'charts-yellow': '#cca700',
  'charts-purple': '#b180d7',
  'dropdown-background': '#313131',
  'dropdown-foreground': '#cccccc',
  'dropdown-border': '#3c3c3c',
  'editorHoverWidget-background': '#202020',
  'editorHoverWidget-border': '#454545',
};

const LIGHT = {
  ...DARK,
  foreground: '#3b3b3b',
  'editor-foreground': '#3b3b3b',
  'editor-background': '#ffffff',
  'charts-blue': '#1a85ff',
  'charts-green': '#388a34',
  'charts-red': '#e51400',
  'charts-yellow': '#bf8803',
  'charts-purple': '#652d90',
  'dropdown-background': '#ffffff',
  'dropdown-foreground': '#3b3b3b',
  'editorHoverWidget-background': '#f8f8f8',
};

const HIGH_CONTRAST = {
  ...DARK,
  foreground: '#ffffff',
  'editor-foreground': '#ffffff',
  'editor-background': '#000000',
  contrastBorder: '#6fc3df',
  focusBorder: '#f38518',
  'charts-red': '#f48771',
  'charts-yellow': '#ffd370',
};

export const THEMES = {
  'vscode-dark': variables(DARK),
  'vscode-light': variables(LIGHT),
  'vscode-high-contrast': variables(HIGH_CONTRAST),
};

export type Theme = keyof typeof THEMES;
