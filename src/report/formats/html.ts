import {
  type Block,
  type Chart,
  cellText,
  type Details,
  type Page,
  SHARES,
  type Table,
  type TableCell,
} from '../blocks.ts';
import { FILTERED, STYLE } from './style.ts';

/** A name is not broken at its hyphens. */
const SHORTEST_WRAPPED = 40;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function linked(text: string, link: TableCell['link']): string {
  if (!link) return escapeHtml(text);
  return `<a href="${escapeHtml(`${link.page}.html${link.anchor ? `#${link.anchor}` : ''}`)}">${escapeHtml(text)}</a>`;
}

/** A native popover, so that the page needs no script. */
function withDetails(label: string, { facts, command }: Details, id: string): string {
  const list = facts.map(([name, text]) => `<dt>${escapeHtml(name)}<dd>${escapeHtml(text)}`).join('');
  return `<button popovertarget="${id}">${label}</button><div popover id="${id}"><dl>${list}</dl><code>${escapeHtml(command)}</code></div>`;
}

function bar(shares: readonly number[]): string {
  const parts = SHARES.map((name, index) =>
    shares[index] > 0
      ? `<i class="share-${name}" style="flex:${shares[index]}" title="${shares[index]} ${name}"></i>`
      : '',
  );
  return `<span class="bar">${parts.join('')}</span>`;
}

const BAR_KEY: string = `<p class="note">${SHARES.map((name) => `<span class="key"><i class="share-${name}"></i> ${name}</span>`).join(' ')}</p>`;

const FILTER: string = `<form class="filter">Show ${['all', ...FILTERED]
  .map(
    (name) =>
      `<label><input type="radio" name="show" value="${name}"${name === 'all' ? ' checked' : ''}> ${name}</label>`,
  )
  .join(' ')}<span class="note">Click a value for its settings and command.</span></form>`;

function cell(tag: 'th' | 'td', content: TableCell, id: string): string {
  const { text, span = 1, tooltip, verdict, words, opens, muted, link, details, shares } = content;
  const classes = [
    verdict,
    words && 'words',
    words && text.length < SHORTEST_WRAPPED && 'short',
    tag === 'th' && text.includes(' ') && 'phrase',
    opens && 'opens',
    muted && 'muted',
  ]
    .filter(Boolean)
    .join(' ');
  const attributes = [
    classes && ` class="${classes}"`,
    span > 1 && ` colspan="${span}"`,
    tooltip && ` title="${escapeHtml(tooltip)}"`,
  ];
  const label = linked(cellText(content), link) + (shares ? bar(shares) : '');
  return `<${tag}${attributes.filter(Boolean).join('')}>${details ? withDetails(label, details, id) : label}</${tag}>`;
}

function footer({ notes = [], name }: Table | Chart, formats: Readonly<Record<string, string>>): string {
  const files = Object.entries(formats).map(
    ([label, extension]) => `<a href="${escapeHtml(`${name}.${extension}`)}">${label}</a>`,
  );
  return [...notes.map(escapeHtml), ...(name ? [files.join(' · ')] : [])]
    .map((line) => `<p class="note">${line}</p>`)
    .join('');
}

function isJudged({ body }: Table): boolean {
  return body.some((row) => row.some(({ verdict }) => verdict));
}

function table(block: Table, index: number): string {
  const rows = (tag: 'th' | 'td', lines: Table['body']): string =>
    lines
      .map(
        (line, row) => `<tr>${line.map((one, column) => cell(tag, one, `c${index}-${row}-${column}`)).join('')}</tr>`,
      )
      .join('\n');
  const grid = `<div class="scroll"><table><thead>${rows('th', block.head)}</thead><tbody>\n${rows('td', block.body)}</tbody></table></div>`;
  const key = block.body[0]?.some(({ shares }) => shares) ? BAR_KEY : '';
  const content = grid + key + footer(block, { Markdown: 'md', LaTeX: 'tex' });
  const caption = escapeHtml(block.caption ?? '');
  const attributes = (block.name ? ` id="${escapeHtml(block.name)}"` : '') + (isJudged(block) ? ' class="judged"' : '');
  return block.folded
    ? `<details${attributes}><summary>${caption}</summary>${content}</details>`
    : `<figure${attributes}>${caption && `<figcaption>${caption}</figcaption>`}${content}</figure>`;
}

function block(content: Block, index: number, drawings: ReadonlyMap<string, string>): string {
  switch (content.type) {
    case 'heading':
      return `<h${content.level}${content.anchor ? ` id="${escapeHtml(content.anchor)}"` : ''}>${escapeHtml(content.text)}</h${content.level}>`;
    case 'text':
      return `<p${content.muted ? ' class="note"' : ''}>${linked(content.text, content.link)}</p>`;
    case 'list': {
      const list = `<ul>${content.items.map((item) => `<li>${escapeHtml(item)}</li>`).join('')}</ul>`;
      return content.summary ? `<details><summary>${escapeHtml(content.summary)}</summary>${list}</details>` : list;
    }
    case 'table':
      return table(content, index);
    case 'chart':
      return `<figure><figcaption>${escapeHtml(content.caption)}</figcaption><div class="scroll chart">${drawings.get(content.name)}</div>${footer(content, { SVG: 'svg', 'Vega-Lite': 'vl.json' })}</figure>`;
  }
}

/** A page that needs nothing else: no script, no font, no request. `drawings` holds each chart's SVG by name. */
export function toHtml(page: Page, drawings: ReadonlyMap<string, string>): string {
  const home = page.name === 'index' ? '' : '<nav><a href="index.html">← Overview</a></nav>';
  const hasValues = page.blocks.some((one) => one.type === 'table' && one.name && isJudged(one));
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,"><title>${escapeHtml(page.title)}</title><style>${STYLE}</style></head>
<body>${home}<h1>${escapeHtml(page.title)}</h1>${hasValues ? FILTER : ''}
${page.blocks.map((content, index) => block(content, index, drawings)).join('\n')}
</body></html>
`;
}
