import { type Block, cellText, type Link, type Page, type Summary, seenFrom, type Table } from '../blocks.ts';

export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/[\\`*_[\]<>|~$&]/g, '\\$&')
    .replace(/^(\s*\d*)(#|[-+.)](?= |$))/, '$1\\$2');
}

/** `page` is the one that is being written, here and below. */
function linked(text: string, link: Link | undefined, page: string): string {
  return link ? `[${escapeMarkdown(text)}](${seenFrom(page, link.page)}.md)` : escapeMarkdown(text);
}

/** For writers with a single header row: each column's headings, from the top down. */
export function flatHead({ head }: Table): string[] {
  const rows = head.map((row) => row.flatMap(({ text, span = 1 }) => Array<string>(span).fill(text)));
  return rows[0].map((_, column) =>
    rows
      .map((row) => row[column])
      .filter((text) => text !== '')
      .join(' '),
  );
}

export function tableToMarkdown(table: Table, page: string = table.name ?? ''): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const head = flatHead(table);
  const grid = [
    line(head.map(escapeMarkdown)),
    line(head.map((_, column) => (table.body[0]?.[column]?.words ? ':--' : '--:'))),
    ...table.body.map((row) =>
      line(
        row.map((cell) =>
          cell.best ? `**${linked(cellText(cell), cell.link, page)}**` : linked(cellText(cell), cell.link, page),
        ),
      ),
    ),
  ];
  const caption = table.caption ? [`**${escapeMarkdown(table.caption)}**`] : [];
  return [...caption, grid.join('\n'), ...(table.notes ?? []).map(escapeMarkdown)].join('\n\n');
}

function summary({ heading, findings, coverage }: Summary, page: string): string {
  const top = heading ? [`### ${linked(heading.text, heading.link, page)}`, escapeMarkdown(heading.byline)] : [];
  const claims = findings.map(
    ({ claim, answer, reasons }) => `- ${escapeMarkdown(claim)} **${answer}** ${escapeMarkdown(reasons)}`,
  );
  return [...top, claims.join('\n'), ...coverage.map(escapeMarkdown)].filter((text) => text !== '').join('\n\n');
}

function block(content: Block, page: string): string {
  switch (content.type) {
    case 'heading':
      return `${'#'.repeat(content.level)} ${linked(content.text, content.link, page)}`;
    case 'text':
      return linked(content.text, content.link, page);
    case 'command':
      return content.text.replace(/^/gm, '    ');
    case 'links':
      return content.links
        .map(({ text, link }) => `${content.inline ? '' : '- '}${linked(text, link, page)}`)
        .join(content.inline ? ' · ' : '\n');
    case 'choices':
      return '';
    case 'summary':
      return summary(content, page);
    case 'summaries':
      return content.summaries.map((one) => summary(one, page)).join('\n\n');
    case 'list':
      return `${content.summary ? `${escapeMarkdown(content.summary)}:\n\n` : ''}${content.items.map((item) => `- ${escapeMarkdown(item)}`).join('\n')}`;
    case 'table':
      return content.folded && content.name ? '' : tableToMarkdown(content, page);
    case 'chart':
      return [
        `**${escapeMarkdown(content.caption)}**`,
        `![${escapeMarkdown(content.caption)}](${seenFrom(page, content.name)}.svg)`,
        ...(content.notes ?? []).map(escapeMarkdown),
      ].join('\n\n');
  }
}

export function toMarkdown({ name, title, blocks }: Page): string {
  return `${[`# ${escapeMarkdown(title)}`, ...blocks.map((one) => block(one, name))].filter((text) => text !== '').join('\n\n')}\n`;
}
