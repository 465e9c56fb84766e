import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';

/** Control characters, lone surrogates and the like, which XML cannot hold even when escaped. */
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** The renderer escapes every text and attribute; this adds what XML asks beyond HTML. */
export function toMarkup(element: JSX.Element): string {
  return renderToString(element).replace(NOT_XML, '\ufffd').replaceAll(']]>', ']]&gt;');
}
