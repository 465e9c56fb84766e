export interface Diagnostic {
  /** Kebab-case, and kept from release to release. */
  code: string;
  severity: 'error' | 'warning' | 'info';
  message: string;
  /** Lines and columns start at 1. A diagnostic about the whole file is at 1:1. */
  line: number;
  column: number;
  /** In a spec only. */
  end_line?: number;
  end_column?: number;
}

/** What every call gives, whatever came of it. */
export interface Outcome {
  /** Changes only if a field is removed or changes its meaning. */
  schema: 1;
  file: string;
  /** Whether the command line would exit with 0. */
  ok: boolean;
  diagnostics: Diagnostic[];
}
