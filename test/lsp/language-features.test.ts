// Paths, with their links and completion, are in data-files.test.ts.
import { expect, it } from 'vitest';
import { CompletionItemKind, InsertTextFormat, SymbolKind } from 'vscode-languageserver';
import { LEGEND } from '../../server/src/lsp/features/semantic-tokens';
import { scratchFolder } from '../support/quick-specs';
import { useEditor } from './support';

const folder = scratchFolder();
const snippets = {
  textDocument: { completion: { completionItem: { snippetSupport: true, documentationFormat: ['markdown'] } } },
};
const editor = useEditor({ folder, capabilities: snippets });
const plainEditor = useEditor({ folder });

// Half-typed, with CRLF and a character of two UTF-16 units, so that positions are put to the test.
const LINES = [
  '/* one',
  '   two */',
  'name: "📡"; frequency: 8 GHz',
  'reflector flat {',
  '  distance: 15 cm',
  '  dia',
  '}',
];
const TEXT = LINES.join('\r\n');
const END_OF_DIA = { line: 5, character: 5 };

it('completes with snippets only for an editor that takes them', async () => {
  const offerIn = async (client) => {
    const items = await client.open('untitled:a', TEXT).request('textDocument/completion', { position: END_OF_DIA });
    return items.find(({ label }) => label === 'diameter');
  };
  const range = { start: { line: 5, character: 2 }, end: END_OF_DIA };
  expect(await offerIn(editor)).toMatchObject({
    kind: CompletionItemKind.Property,
    insertTextFormat: InsertTextFormat.Snippet,
    textEdit: { range, newText: 'diameter: ${1:60} cm' },
    documentation: { kind: 'markdown' },
  });
  expect(await offerIn(plainEditor)).toMatchObject({
    insertTextFormat: InsertTextFormat.PlainText,
    textEdit: { range, newText: 'diameter: 60 cm' },
  });
});

it('offers units after a typed space, but no names after an indent', async () => {
  const tab = editor.open('untitled:b', 'frequency: 8 \n ');
  const afterSpace = (line, character) =>
    tab.request('textDocument/completion', {
      position: { line, character },
      context: { triggerKind: 2, triggerCharacter: ' ' },
    });
  expect((await afterSpace(0, 13)).map(({ label }) => label)).toContain('GHz');
  expect(await afterSpace(1, 1)).toEqual([]);
});

it('hovers on the text as it is after an edit', async () => {
  const tab = editor.open('untitled:c', TEXT).replace('8 GHz', '16 GHz');
  const { range, contents } = await tab.request('textDocument/hover', { position: tab.positionOf('cm') });
  expect(range).toEqual(tab.rangeOf('15 cm'));
  // 150 mm over c / 16 GHz = 18.737 mm.
  expect(contents.value).toContain('8.006 λ');
});

it('gives an outline and folds', async () => {
  const tab = editor.open('untitled:d', TEXT);
  expect(await tab.request('textDocument/documentSymbol')).toMatchObject([
    { name: 'name' },
    { name: 'frequency', detail: '8 GHz', selectionRange: tab.rangeOf('frequency') },
    { name: 'reflector', detail: 'flat', kind: SymbolKind.Module, children: [{ name: 'distance' }, { name: 'dia' }] },
  ]);
  expect(await tab.request('textDocument/foldingRange')).toEqual([
    { startLine: 3, endLine: 5 },
    { startLine: 0, endLine: 1, kind: 'comment' },
  ]);
});

it('gives semantic tokens, a line at a time', async () => {
  const { data } = await editor.open('untitled:e', TEXT).request('textDocument/semanticTokens/full');
  const tokens: string[] = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    line += data[at];
    column = data[at + 1] + (data[at] === 0 ? column : 0);
    tokens.push(`${LINES[line].slice(column, column + data[at + 2])}=${LEGEND.tokenTypes[data[at + 3]]}`);
  }
  expect(tokens.filter((token) => token !== ':=operator').join('|')).toBe(
    '/* one=comment|   two */=comment|name=property|"📡"=string|frequency=property|8=number|GHz=type|' +
      'reflector=keyword|flat=class|distance=property|15=number|cm=type',
  );
});

it('formats a spec once its syntax is whole', async () => {
  const tab = editor.open('untitled:f', TEXT);
  const edits = () => tab.request('textDocument/formatting', { options: { tabSize: 2, insertSpaces: true } });
  expect(await edits()).toEqual([]);
  tab.replace('  dia', 'DIAMETER=1m// big').apply(await edits());
  expect(tab.document.getText()).toBe(`${TEXT.replace('; ', '\r\n').replace('dia', 'diameter: 1 m // big')}\r\n`);
  expect(await edits()).toEqual([]);
});

it('answers with nothing for a document that is not open', async () => {
  const tab = editor.open('untitled:g', TEXT);
  tab.close();
  expect(await tab.request('textDocument/hover', { position: END_OF_DIA })).toBeNull();
  expect(await tab.request('textDocument/semanticTokens/full')).toEqual({ data: [] });
});
