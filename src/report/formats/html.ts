import { createHash } from 'node:crypto';
import type { Block, Chart, Page, Summary } from '../blocks.ts';
import type { Drawing } from '../charts/draw.ts';
import type { Section } from '../charts/sections.ts';
import { addChoices } from './browser/choices.ts';
import { addSorting } from './browser/sorting.ts';
import { addTooltips } from './browser/tooltips.ts';
import { isJudged, tableToHtml } from './html-table.ts';
import { bar, barKey, escapeHtml, footer, linked, tagAttributes } from './html-text.ts';
import { FILTERED, STYLE } from './style.ts';

const SCRIPT: string = [addSorting, addChoices, addTooltips]
  .map((code) => `(${code})();`)
  .join('\n')
  .replace(/^ +/gm, '');

/** No other script runs, whatever a user's text holds. */
const POLICY: string = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`;

/** The verdicts work without a script, which adds the other choices. */
function choices({ blocks }: Page): string {
  const buttons = ['all', ...FILTERED].map(
    (name) =>
      `<label><input type="radio" name="show" value="${name}"${name === 'all' ? ' checked' : ''}> ${name}</label>`,
  );
  const verdicts = `<span>Show ${buttons.join(' ')}</span><span class="note">Click a value for its settings and command.</span>`;
  return `<form class="filter">${blocks.some((one) => one.type === 'table' && isJudged(one)) ? verdicts : ''}</form>`;
}

function summary({ heading, findings, shares, coverage, hasKey }: Summary, page: string): string {
  const top =
    heading && `<h3>${linked(heading.text, heading.link, page)}</h3><p class="note">${escapeHtml(heading.byline)}</p>`;
  const claims = findings.map(
    ({ claim, status, answer, reasons }) =>
      `<p class="finding ${status}">${escapeHtml(claim)} <span><b>${escapeHtml(answer)}</b> ${escapeHtml(reasons)}</span></p>`,
  );
  const evidence = shares.some((count) => count > 0) ? bar(shares) + (hasKey ? barKey(shares) : '') : '';
  const lines = coverage.map((line) => `<p>${escapeHtml(line)}</p>`);
  return `<section class="summary">${top ?? ''}${claims.join('')}<div class="coverage">${lines.join('')}${evidence}</div></section>`;
}

function section({ title, panels, legends }: Section): string {
  const pieces = [
    ...panels.map(({ svg, tags }) => `<div class="panel"${tagAttributes(tags)}>${svg}</div>`),
    ...legends,
  ];
  return `<div class="section">${title && `<p>${escapeHtml(title)}</p>`}<div class="panels">${pieces.join('')}</div></div>`;
}

function chart(content: Chart, { sections, isPrinted }: Drawing, page: string): string {
  const notes = footer(
    content,
    { SVG: 'svg', ...(isPrinted && { PDF: 'pdf', PNG: 'png' }), 'Vega-Lite': 'vl.json' },
    page,
  );
  return `<figure id="${escapeHtml(content.name)}"><figcaption>${escapeHtml(content.caption)}</figcaption><div class="chart">${sections.map(section).join('')}</div>${notes}</figure>`;
}

function block(content: Block, index: number, page: Page, drawingOf: (chart: Chart) => Drawing): string {
  switch (content.type) {
    case 'heading':
      return `<h${content.level}${content.anchor ? ` id="${escapeHtml(content.anchor)}"` : ''}>${linked(content.text, content.link, page.name)}</h${content.level}>`;
    case 'text':
      return `<p${content.muted ? ' class="note"' : ''}>${linked(content.text, content.link, page.name)}</p>`;
    case 'command':
      return `<code>${escapeHtml(content.text)}</code>`;
    case 'list': {
      const list = `<ul>${content.items.map((item) => `<li>${escapeHtml(item)}</li>`).join('')}</ul>`;
      return content.summary ? `<details><summary>${escapeHtml(content.summary)}</summary>${list}</details>` : list;
    }
    case 'links': {
      const links = content.links.map(({ text, link }) => linked(text, link, page.name));
      return content.inline
        ? `<p>${links.join(' · ')}</p>`
        : `<ul>${links.map((link) => `<li>${link}</li>`).join('')}</ul>`;
    }
    case 'choices':
      return choices(page);
    case 'summary':
      return summary(content, page.name);
    case 'summaries':
      return `<div class="summaries">${content.summaries.map((one) => summary(one, page.name)).join('\n')}</div>`;
    case 'table':
      return tableToHtml(content, index, page.name);
    case 'chart':
      return chart(content, drawingOf(content), page.name);
  }
}

/** A page that makes no request, and that reads without its script. */
export function toHtml(page: Page, drawingOf: (chart: Chart) => Drawing): string {
  const parents = page.parents?.map(({ text, link }) => linked(text, link, page.name));
  const blocks: readonly Block[] = page.blocks.some(({ type }) => type === 'choices')
    ? page.blocks
    : [{ type: 'choices' }, ...page.blocks];
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,"><title>${escapeHtml(page.title)}</title><style>${STYLE}</style></head>
<body>${parents ? `<nav>${parents.join(' › ')}</nav>` : ''}<h1>${escapeHtml(page.title)}</h1>
${blocks.map((content, index) => block(content, index, page, drawingOf)).join('\n')}
<script>${SCRIPT}</script></body></html>
`;
}
