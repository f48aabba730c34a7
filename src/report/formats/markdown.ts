import { type Block, cellText, type Page, type Table, type TableCell } from '../blocks.ts';

export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/[\\`*_[\]<>|~$&]/g, '\\$&')
    .replace(/^(\s*\d*)(#|[-+.)](?= |$))/, '$1\\$2');
}

function linked(text: string, link: TableCell['link']): string {
  return link ? `[${escapeMarkdown(text)}](${link.page}.md)` : escapeMarkdown(text);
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

export function tableToMarkdown(table: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const head = flatHead(table);
  const grid = [
    line(head.map(escapeMarkdown)),
    line(head.map((_, column) => (table.body[0]?.[column]?.words ? ':--' : '--:'))),
    ...table.body.map((row) => line(row.map((cell) => linked(cellText(cell), cell.link)))),
  ];
  const caption = table.caption ? [`**${escapeMarkdown(table.caption)}**`] : [];
  return [...caption, grid.join('\n'), ...(table.notes ?? []).map(escapeMarkdown)].join('\n\n');
}

function block(content: Block): string {
  switch (content.type) {
    case 'heading':
      return `${'#'.repeat(content.level)} ${escapeMarkdown(content.text)}`;
    case 'text':
      return linked(content.text, content.link);
    case 'list':
      return `${content.summary ? `${escapeMarkdown(content.summary)}:\n\n` : ''}${content.items.map((item) => `- ${escapeMarkdown(item)}`).join('\n')}`;
    case 'table':
      return content.folded && content.name ? '' : tableToMarkdown(content);
    case 'chart':
      return [
        `**${escapeMarkdown(content.caption)}**`,
        `![${escapeMarkdown(content.caption)}](${content.name}.svg)`,
        ...(content.notes ?? []).map(escapeMarkdown),
      ].join('\n\n');
  }
}

export function toMarkdown({ title, blocks }: Page): string {
  return `${[`# ${escapeMarkdown(title)}`, ...blocks.map(block)].filter((text) => text !== '').join('\n\n')}\n`;
}
