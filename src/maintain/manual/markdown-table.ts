import { escapeMarkdown } from '../../report/formats/markdown.ts';

export function code(text: string): string {
  return `\`${text}\``;
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => ':--'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function withChoices(about: string, choices?: readonly unknown[]): string {
  if (!choices) return escapeMarkdown(about);
  const values = choices.map((one) => code(`${one}`)).join(', ');
  return `${about && `${escapeMarkdown(about)}. `}${choices.length > 1 ? 'One of' : 'Only'} ${values}`;
}
