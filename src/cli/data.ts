import { type CatalogueEntry, catalogue, catalogueNames, findEntry } from '../data/catalogue/catalogue.ts';
import { remedyFor, verifyEntry } from '../data/catalogue/catalogue-files.ts';
import { type DataAccess, locate } from '../data/catalogue/places.ts';
import { shippedPapers } from '../experiment/published.ts';
import { unique } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { unknownName } from '../support/suggest.ts';
import { loadPlans, wantedCells } from '../workflow/plans.ts';
import { listDatasets } from './list.ts';
import { type DataArguments, dataAccess } from './options.ts';
import { EXIT, print } from './output.ts';

interface DataCommandArguments extends DataArguments {
  readonly action: 'list' | 'fetch' | 'verify';
  readonly names: readonly string[];
}

/** A name is a data set, or a paper or experiment file that stands for the sets it uses. */
async function entriesOf(name: string): Promise<CatalogueEntry[]> {
  const entry = findEntry(name);
  if (entry) return [entry];
  if (!shippedPapers().includes(name) && !/\/|\.ya?ml$/i.test(name))
    throw new InputError(unknownName('data set or paper', name, [...catalogueNames(), ...shippedPapers()]));
  const sources = unique(
    wantedCells(await loadPlans([name], 'full')).flatMap(({ data }) => [data.source, data.append, data.test]),
  );
  return sources.flatMap((source) => (source && 'catalogue' in source ? (findEntry(source.catalogue) ?? []) : []));
}

async function check(entry: CatalogueEntry, access: DataAccess): Promise<void> {
  try {
    print(`${entry.name}: ${await verifyEntry(entry, access)}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    print(`${entry.name}: ${error.message}`);
    process.exitCode = EXIT.failure;
  }
}

export async function dataCommand(given: DataCommandArguments): Promise<void> {
  const { action, names } = given;
  const access = dataAccess(given);
  const named = unique((await Promise.all(names.map(entriesOf))).flat());
  if (action === 'list') {
    listDatasets(names.length > 0 ? named : catalogue(), access);
    for (const entry of named) print(`${entry.name}: from ${entry.source}; to get it, ${remedyFor(entry)}`);
  } else if (action === 'verify') {
    for (const entry of names.length > 0 ? named : catalogue().filter((one) => locate(one, access.folder)))
      await check(entry, { ...access, download: false });
  } else {
    if (names.length === 0) throw new InputError('name the data sets, papers or experiment files to fetch for');
    if (!access.download && named.some((entry) => !locate(entry, access.folder)))
      throw new InputError('downloads are off; drop --offline, and unset SMOBENCH_OFFLINE');
    for (const entry of named) await check(entry, access);
  }
}
