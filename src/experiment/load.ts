import { resolveAssumptions } from './assumptions.ts';
import { resolveDerivations } from './derivations.ts';
import { YamlFile } from './document.ts';
import { type Claim, type Experiment, type Noise, readsClock } from './experiment.ts';
import { resolveFigures } from './figures.ts';
import { MOST_CELLS } from './grid.ts';
import { warnOfIdleSettings } from './idle-settings.ts';
import { countCells } from './plan.ts';
import { resolveProtocol } from './protocol.ts';
import { resolvePublication } from './published.ts';
import { checkRefusedSettings } from './refused-settings.ts';
import { type ExperimentFile, experimentSchema } from './schema.ts';
import { resolveTables } from './tables.ts';
import { Vocabulary } from './vocabulary.ts';

function resolveClaims(words: Vocabulary, entries: ExperimentFile['claims']): Claim[] {
  return entries.map((entry, index): Claim => {
    const path = ['claims', index];
    const type = words.file.requireOne(path, entry, ['check', 'rises', 'falls']);
    if (type === 'check' && entry.strictly)
      words.file.fail([...path, 'strictly'], '"strictly" goes with "rises" or "falls"; in a check, write < or >');
    const along = (): string =>
      words.axis([...path, 'along'], entry.along ?? words.file.fail(path, 'add "along:" with a grid axis'));
    const formula = words.measuredFormula([...path, type], entry[type] ?? '');
    if (entry.cost && !readsClock(formula, words.metrics))
      words.file.fail([...path, 'cost'], 'this claim reads no time for a cost to stand in for; remove it');
    if (entry.source !== 'ours' && entry.section === undefined)
      words.file.fail([...path, 'source'], 'say where the paper has this claim; add "section"');
    const { text, source, section, main, cause } = entry;
    return {
      ...{ id: `${entry.id ?? index + 1}`, text, source, section, main, cause },
      formula,
      cost: entry.cost === undefined ? undefined : words.cost([...path, 'cost'], entry.cost),
      trend: type === 'check' ? undefined : { direction: type, along: along(), strictly: entry.strictly },
      where: words.selection([...path, 'where'], entry.where),
      except: entry.except.map((selection, place) => words.selection([...path, 'except', place], selection)),
      allow: entry.allow,
    };
  });
}

function resolveProfiles(words: Vocabulary, profiles: NonNullable<ExperimentFile['profiles']>): Experiment['profiles'] {
  const quick = words.selections(['profiles', 'quick'], profiles.quick ?? [], ['timed']);
  const standard = [...quick, ...words.selections(['profiles', 'standard'], profiles.standard ?? {}, ['timed'])];
  const reference = [...standard, ...words.selections(['profiles', 'reference'], profiles.reference ?? [], ['timed'])];
  return { quick, standard, reference };
}

function resolveNoise(words: Vocabulary, entry: NonNullable<ExperimentFile['noise']>): Noise {
  const { orders, metrics, against = words.solvers[0], where = {} } = entry;
  for (const [index, name] of metrics.entries()) {
    if (words.metric(['noise', 'metrics', index], name).kind.startsWith('time'))
      words.file.fail(['noise', 'metrics', index], 'permuted fits are not timed; name a count');
  }
  words.file.requireName(['noise', 'against'], 'solver', against, words.solvers);
  return { orders, metrics, against, where: words.selections(['noise', 'where'], where) };
}

function checkLeague(words: Vocabulary, { league, metrics, derived }: ExperimentFile): void {
  for (const [index, name] of league.entries()) {
    if (words.metric(['league', index], name).higherIsBetter || name in derived || !metrics.includes(name))
      words.file.fail(['league', index], 'a league ranks by a measured cost; name one that "metrics" lists');
  }
}

/** Reads and checks an experiment file. It reads no data. */
export async function loadExperiment(path: string): Promise<Experiment> {
  const file = await YamlFile.read(path);
  const content = file.parse(experimentSchema);
  const protocol = await resolveProtocol(file, content);
  const cells = countCells(protocol) * (1 + (content.noise && !content.noise.where ? content.noise.orders : 0));
  if (cells > MOST_CELLS)
    file.fail(
      ['grid'],
      `this makes ${cells} cells and the limit is ${MOST_CELLS}; use a coarser grid, or several files`,
    );
  warnOfIdleSettings(file, protocol);
  checkRefusedSettings(file, protocol);
  const words = new Vocabulary(file, protocol, Object.keys(content.derived));
  const hasWork = 'work' in words.metrics;
  const derivations = resolveDerivations(words, content.derived);
  for (const [index, metric] of content.metrics.entries()) words.metric(['metrics', index], metric);
  checkLeague(words, content);
  const { title, description, timing, league } = content;
  return {
    ...{ file: path, title, description, timing, league, ...protocol, ...derivations },
    assumptions: await resolveAssumptions(words, content, derivations.derived),
    cost: content.cost || hasWork ? words.cost(['cost'], content.cost ?? 'work') : undefined,
    shown: content.metrics,
    metrics: words.metrics,
    profiles: content.profiles && resolveProfiles(words, content.profiles),
    claims: resolveClaims(words, content.claims),
    figures: resolveFigures(words, content),
    tables: resolveTables(words, content),
    noise: content.noise && resolveNoise(words, content.noise),
    publication: content.published && (await resolvePublication(words, content.published)),
    warnings: file.warnings,
  };
}
