// Sets a copy of a catalogue set against the one behind the reference results, portion by portion.
import { type Examples, noted } from '../dataset.ts';
import type { CatalogueEntry } from './catalogue.ts';
import { editionOf, editionOfRows, editionsOfPartitions, outlineOf } from './edition.ts';

/**
 * unrecorded: the reference has no copy of this portion. doubtful: it differs only where the reference copy may itself
 * differ from the source's file.
 */
export type Likeness = 'same' | 'unrecorded' | 'doubtful' | 'other';

export interface Likenesses {
  /** Of the first `count` rows. */
  rows(count?: number): Likeness;
  readonly partitions: readonly Likeness[];
}

/** What is taken from a set, if not all of it. */
export interface Portion {
  /** From 1. */
  readonly partition?: number;
  /** The first so many. */
  readonly rows?: number;
}

/** `rows` counts the file's own rows only if nothing else has chosen among them before. */
export function portionOf(spec: Portion & Partial<Record<'classes' | 'distinct' | 'dictionary', unknown>>): Portion {
  return { partition: spec.partition, rows: spec.classes || spec.distinct || spec.dictionary ? undefined : spec.rows };
}

export function likenessesOf(entry: CatalogueEntry, examples: Examples): Likenesses {
  const { edition, firstRows = {}, partitionEditions, doubt } = entry;
  const throughout = (likeness: Likeness): Likenesses => ({
    rows: () => likeness,
    partitions: examples.partitions?.map(() => likeness) ?? [],
  });
  if (edition === undefined) return throughout('unrecorded');
  if (edition === editionOf(examples)) return throughout('same');
  const isInDoubt = doubt !== undefined && doubt.outline === outlineOf(examples, doubt.kept);
  const mismatchAt = (partition: number): Likeness =>
    isInDoubt && partition > (doubt.surePartitions ?? 0) ? 'doubtful' : 'other';
  const sameCounts = Object.keys(firstRows)
    .map(Number)
    .filter((count) => firstRows[count] === editionOfRows(examples, count));
  const editions = editionsOfPartitions(examples);
  const recorded = (partitionEditions?.split(' ') ?? []).map(
    (one, index): Likeness => (one === editions[index] ? 'same' : mismatchAt(index + 1)),
  );
  // Further partitions draw on the same rows as the recorded ones.
  const further = recorded.every((one) => one === 'other') ? 'other' : 'unrecorded';
  return {
    // A table with partitions is in the order of its first.
    rows: (count = entry.rows) =>
      sameCounts.some((same) => same >= Math.min(count, entry.rows)) ? 'same' : mismatchAt(1),
    partitions: editions.map((_, index) => recorded[index] ?? further),
  };
}

/** Numbers from 1, as in "2-4, 7". */
function runsOf(partitions: readonly Likeness[], wanted: Likeness): string {
  const runs = partitions.flatMap((one, index) => {
    if (one !== wanted || partitions[index - 1] === wanted) return [];
    const end = [...partitions, undefined].findIndex((later, place) => place > index && later !== wanted);
    return end === index + 1 ? `${end}` : `${index + 1}-${end}`;
  });
  return runs.join(', ');
}

/** Where the copy is like that: '' for nowhere. */
function placesOf({ rows, partitions }: Likenesses, wanted: Likeness): string {
  const runs = runsOf(partitions, wanted);
  return [rows() === wanted ? 'the rows' : [], runs ? `partition${/\D/.test(runs) ? 's' : ''} ${runs}` : []]
    .flat()
    .join(' and ');
}

/** For `smobench data verify`. It says "ok" only of a copy that was compared, and found the same wherever it was. */
export function describeLikenesses({ doubt }: CatalogueEntry, likenesses: Likenesses): string {
  const [other, doubtful, unrecorded] = (['other', 'doubtful', 'unrecorded'] as const).map((one) =>
    placesOf(likenesses, one),
  );
  if (other)
    return `another edition than the reference results used${likenesses.partitions.length > 0 ? `, in ${other}` : ''}`;
  if (doubtful) return `not the copy that the reference results used, but perhaps the source's own (${doubt?.text})`;
  if (likenesses.rows() === 'unrecorded') return 'readable, but there is no reference copy to compare it with';
  return unrecorded ? `ok, though the reference copy lacks ${unrecorded}` : 'ok';
}

function likenessOf({ rows, partitions }: Likenesses, portion: Portion): Likeness {
  // The partitions of a corpus follow from its rows.
  return portion.partition ? (partitions[portion.partition - 1] ?? rows()) : rows(portion.rows);
}

/** Marks the portion, and each partition, if it is of another edition, and notes what the user should hear of. */
export function markEdition(
  entry: CatalogueEntry,
  path: string,
  examples: Examples,
  likenesses: Likenesses,
  portion: Portion,
): Examples {
  const own = likenessOf(likenesses, portion);
  // A split may still choose partitions from the whole table.
  const inReach = portion.partition || portion.rows ? [own] : [own, ...likenesses.partitions];
  if (!inReach.includes('other') && !inReach.includes('doubtful')) return examples;
  const warning = inReach.includes('other') ? 'warning: ' : '';
  const note = `${warning}${entry.name} at ${path} is ${describeLikenesses(entry, likenesses)}; figures may differ`;
  return {
    ...noted(examples, [note]),
    otherEdition: own === 'other' || undefined,
    partitions: examples.partitions?.map((one, index) => ({
      ...one,
      otherEdition: likenesses.partitions[index] === 'other',
    })),
  };
}
