export function code(text: string): string {
  return `\`${text}\``;
}

/** Descriptions are plain text, in which Markdown must see no markup. */
export function plain(text: string): string {
  return text.replace(/[\\|*_<[\]$]/g, '\\$&');
}

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => ':--'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function withChoices(about: string, choices?: readonly unknown[]): string {
  if (!choices) return plain(about);
  const values = choices.map((one) => code(`${one}`)).join(', ');
  return `${about && `${plain(about)}. `}${choices.length > 1 ? 'One of' : 'Only'} ${values}`;
}
