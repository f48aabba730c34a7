import { type Block, type Chart, cellText, type Page, type Table, type TableCell } from './blocks.ts';
import { STYLE } from './style.ts';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function linked(text: string, link: TableCell['link']): string {
  if (!link) return escapeHtml(text);
  return `<a href="${escapeHtml(`${link.page}.html${link.anchor ? `#${link.anchor}` : ''}`)}">${escapeHtml(text)}</a>`;
}

function cell(tag: 'th' | 'td', content: TableCell): string {
  const { span = 1, tooltip, verdict, words, opens, muted, link } = content;
  const classes = [verdict, words && 'words', opens && 'opens', muted && 'muted'].filter(Boolean).join(' ');
  const attributes = [
    classes && ` class="${classes}"`,
    span > 1 && ` colspan="${span}"`,
    tooltip && ` title="${escapeHtml(tooltip)}"`,
  ];
  return `<${tag}${attributes.filter(Boolean).join('')}>${linked(cellText(content), link)}</${tag}>`;
}

function footer({ notes = [], name }: Table | Chart, formats: Readonly<Record<string, string>>): string {
  const files = Object.entries(formats).map(
    ([label, extension]) => `<a href="${escapeHtml(`${name}.${extension}`)}">${label}</a>`,
  );
  return [...notes.map(escapeHtml), ...(name ? [files.join(' · ')] : [])]
    .map((line) => `<p class="note">${line}</p>`)
    .join('');
}

function table(block: Table): string {
  const rows = (tag: 'th' | 'td', lines: Table['body']): string =>
    lines.map((line) => `<tr>${line.map((one) => cell(tag, one)).join('')}</tr>`).join('\n');
  const grid = `<div class="scroll"><table><thead>${rows('th', block.head)}</thead><tbody>\n${rows('td', block.body)}</tbody></table></div>`;
  const content = grid + footer(block, { Markdown: 'md', LaTeX: 'tex' });
  const caption = escapeHtml(block.caption ?? '');
  const id = block.name ? ` id="${escapeHtml(block.name)}"` : '';
  return block.folded
    ? `<details${id}><summary>${caption}</summary>${content}</details>`
    : `<figure${id}>${caption && `<figcaption>${caption}</figcaption>`}${content}</figure>`;
}

function block(content: Block, drawings: ReadonlyMap<string, string>): string {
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
      return table(content);
    case 'chart':
      return `<figure><figcaption>${escapeHtml(content.caption)}</figcaption><div class="scroll chart">${drawings.get(content.name)}</div>${footer(content, { SVG: 'svg', 'Vega-Lite': 'vl.json' })}</figure>`;
  }
}

/** A page that needs nothing else: no script, no font, no request. `drawings` holds each chart's SVG by name. */
export function toHtml(page: Page, drawings: ReadonlyMap<string, string>): string {
  const home = page.name === 'index' ? '' : '<nav><a href="index.html">← Overview</a></nav>';
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,"><title>${escapeHtml(page.title)}</title><style>${STYLE}</style></head>
<body>${home}<h1>${escapeHtml(page.title)}</h1>
${page.blocks.map((content) => block(content, drawings)).join('\n')}
</body></html>
`;
}
