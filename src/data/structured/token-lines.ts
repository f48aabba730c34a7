// The lines of files with a token on each, and an empty line after each sentence.

/** CoNLL-2003 writes -DOCSTART- before each document. */
export function endsSentence(line: string): boolean {
  return /^\s*(-DOCSTART-|$)/.test(line);
}

export function startsWithHash(line: string): boolean {
  return /^[ \t]*#/.test(line);
}

/** The sample's runs of lines, without those that may be comments. */
export function blocksOf(sample: string): string[][] {
  const blocks: string[][] = [[]];
  for (const line of sample.split('\n'))
    if (endsSentence(line)) blocks.push([]);
    else if (!startsWithHash(line)) blocks[blocks.length - 1].push(line);
  return blocks.filter((block) => block.length > 0);
}

/** No-break and ideographic spaces part nothing. */
export function splitAtBlanks(line: string): string[] {
  return line.trimEnd().match(/[^ \t]+/g) ?? [];
}

/** Spaces around a field are padding, unless they are all of it. */
export function splitAtTabs(line: string): string[] {
  return (line.trimEnd().match(/[^\t]+/g) ?? []).map((field) => unpadded(field) || field);
}

export function unpadded(field: string): string {
  return /[^ ](.*[^ ])?/s.exec(field)?.[0] ?? '';
}

/** The commonest number and how often it occurs. Of equally common ones, the earliest. */
export function commonest(numbers: readonly number[]): { value: number; times: number } {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  let best = { value: 0, times: 0 };
  for (const [value, times] of counts) if (times > best.times) best = { value, times };
  return best;
}
