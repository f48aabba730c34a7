import { cellText, type Table } from '../blocks.ts';

/** A table for the terminal. Headings that span columns start at the first of them. */
export function tableToText({ caption, head, body }: Table): string {
  const clean = (text: string): string => text.replace(/\p{Cc}/gu, ' ');
  const headings = head.map((row) =>
    row.flatMap(({ text, span = 1 }) => [clean(text), ...Array<string>(span - 1).fill('')]),
  );
  const rows = [...headings, ...body.map((row) => row.map((cell) => clean(cellText(cell))))];
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const pad = (text: string, column: number): string =>
    body[0]?.[column].words ? text.padEnd(widths[column]) : text.padStart(widths[column]);
  return [...(caption ? [clean(caption)] : []), ...rows.map((row) => row.map(pad).join('  ').trimEnd())].join('\n');
}
