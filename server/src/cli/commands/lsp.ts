export async function lsp(): Promise<void> {
  // Loaded only now, so that the other commands start sooner.
  const [{ createConnection }, { serve }] = await Promise.all([
    import('vscode-languageserver/node'),
    import('../../lsp/server'),
  ]);
  serve(createConnection(process.stdin, process.stdout));
}
