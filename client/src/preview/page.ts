import { randomBytes } from 'node:crypto';
import { Uri, type Webview } from 'vscode';

/** Loads the preview's bundle into a webview that can run, and fetch, nothing else. */
export function loadPage(webview: Webview, extensionUri: Uri, page: 'preview' | 'sweep' = 'preview'): void {
  const dist = Uri.joinPath(extensionUri, 'dist');
  const address = (name: string): string => webview.asWebviewUri(Uri.joinPath(dist, name)).toString();
  const nonce = randomBytes(18).toString('base64url');
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; img-src data: blob:`;

  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [dist] };
  // The toolkit's components read the csp-nonce property for the style sheets that they add.
  webview.html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta property="csp-nonce" content="${nonce}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>Isoflux ${page}</title>
    <link rel="stylesheet" nonce="${nonce}" href="${address('webview.css')}">
  </head>
  <body data-page="${page}">
    <script nonce="${nonce}" src="${address('webview.js')}"></script>
  </body>
</html>`;
}
