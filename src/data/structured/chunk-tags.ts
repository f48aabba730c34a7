// Tags that mark chunks, in the schemes IOB1, IOB2, IO, IOE, BIOES, BILOU and BMES.

export interface ChunkTag {
  /** B, I, M, E, L, S, U or O. */
  readonly place: string;
  /** Empty for a bare tag. */
  readonly type: string;
}

/** Bare letters can be any classes, such as S, M and L, so they must belong to one scheme. */
const BARE_SCHEMES: readonly string[] = ['BIOES', 'BILOU', 'BMOES'];

/** B-NP, B_NP, NP-B, B or O. */
export function parseChunkTag(tag: string): ChunkTag | undefined {
  if (tag === 'O') return { place: tag, type: '' };
  const parts = (
    /^(?<place>[BIMELSU])(?:[-_](?<type>.*))?$/.exec(tag) ?? /^(?<type>.+)[-_](?<place>[BIMELSU])$/.exec(tag)
  )?.groups;
  return parts && { place: parts.place, type: parts.type ?? '' };
}

export function areChunkTags(names: readonly string[]): boolean {
  const tags = names.flatMap((name) => parseChunkTag(name) ?? []);
  if (tags.length < names.length) return false;
  const places = new Set(tags.map(({ place }) => place));
  const has = (letters: string): boolean => [...letters].some((letter) => places.has(letter));
  if (tags.some(({ type }) => type !== '')) return has('BIO');
  const isOneScheme = BARE_SCHEMES.some((scheme) => [...places].every((place) => scheme.includes(place)));
  return isOneScheme && ((has('B') && has('IELO')) || (has('I') && has('O')));
}
