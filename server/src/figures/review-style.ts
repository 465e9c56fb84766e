import { INKS } from './plot/types';

export const REVIEW_STYLE = `
@page { margin: 15mm; @bottom-right { content: counter(page) ' / ' counter(pages); font: 10px sans-serif; } }
body { max-width: 700px; margin: 2em auto; padding: 0 12px; background: ${INKS.paper}; color: ${INKS.text};
  font: 13px/1.45 Helvetica, Arial, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.7em; }
h2 { margin: 1.6em 0 0.5em; border-bottom: 1px solid ${INKS.grid}; font-size: 1.2em; break-after: avoid; }
p { margin: 0.4em 0; }
code, samp, .text, .polynomial dd { font-family: Menlo, Consolas, monospace; font-size: 0.92em; }
pre { white-space: pre-wrap; }
.finding-code, dt, th, .byline, .reason, .note, figure p { color: ${INKS.muted}; }
.tone-met { --tone: #1a7f37; }
.tone-failed { --tone: ${INKS.failed}; }
.tone-doubtful { --tone: #9a6700; }
.tone-plain { --tone: ${INKS.muted}; }
.symbol, .tone-failed .margin { color: var(--tone); font-weight: bold; }
.verdict { margin: 1em 0; padding: 0.4em 0.8em; border-left: 5px solid var(--tone); }
.verdict strong { font-size: 1.25em; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 3px 6px; text-align: left; vertical-align: baseline; }
.requirement, .compared { border-top: 1px solid ${INKS.grid}; }
.budget { width: auto; break-inside: avoid; }
.budget td { padding-block: 1px; }
.budget .number { padding-left: 2em; }
.budget-where { color: ${INKS.muted}; }
.budget-total { border-top: 1px solid ${INKS.grid}; font-weight: bold; }
.other-verdict .note { display: block; }
.side-by-side .symbol { display: inline-block; width: 1em; text-align: center; }
td.symbol { width: 1em; }
.number, .where { text-align: right; white-space: nowrap; }
.findings { padding: 0; list-style: none; }
.findings li { display: grid; grid-template-columns: 1.5em 1fr; margin: 0.3em 0; }
dl { margin: 0.5em 0; }
dl div { display: flex; gap: 1em; }
dd { margin: 0; }
.summary { columns: 2; column-gap: 3em; }
.summary div { justify-content: space-between; }
figure { margin: 1.1em 0; }
figure p { margin: 0.1em 0; font-size: 0.92em; }
figcaption { font-weight: bold; }
figure > svg { display: block; width: 100%; height: auto; }
figure, tr, li, dl, .polynomial { break-inside: avoid; }
@media print { body { margin: 0 auto; padding: 0; font-size: 12px; } }
`;
