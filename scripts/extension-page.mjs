/**
 * The README as VS Code's page for the extension can show it. That page loads pictures and follows links only on the
 * web, so a local picture is left out, and a local link gives its path instead.
 */
export function extensionPage(readme) {
  return readme
    .replace(/^!\[[^\]]*\]\((?!https:)[^)]*\)\s*/gm, '')
    .replace(/\[([^\]]*)\]\((?!https?:|#)([^)#]*)[^)]*\)/g, '$1 (`$2`)');
}
