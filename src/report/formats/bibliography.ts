// references.bib: the works behind the solvers, papers and data that a report shows.

import { readFileSync } from 'node:fs';
import type { Analysis } from '../../analysis/analysis.ts';
import { type CatalogueEntry, findEntry } from '../../data/catalogue/catalogue.ts';
import { sourcesOf } from '../../data/load.ts';
import { solverSources } from '../../experiment/papers.ts';
import { shippedPaperOf } from '../../experiment/targets.ts';
import { isOwnSolver } from '../../problems/core/own-solver.ts';
import { unique } from '../../support/collections.ts';
import { packagePath } from '../../support/package.ts';
import { slug } from '../blocks.ts';
import { escapeLatex } from './latex-text.ts';

const LIBSVM = 'chang-2011';

/** By key. */
export function knownWorks(): Map<string, string> {
  const entries = readFileSync(packagePath('data/references.bib'), 'utf8').trim().split('\n\n').slice(1);
  return new Map(entries.map((entry) => [entry.slice(entry.indexOf('{') + 1, entry.indexOf(',')), entry]));
}

function worksBehind({ experiment, cells }: Analysis): string[] {
  const run = new Set(cells.filter(({ result }) => result).map(({ solver }) => solver));
  const ofSolvers = experiment.solvers
    .filter(({ name }) => run.has(name))
    .flatMap(({ problem, solver }) => {
      if (isOwnSolver(solver)) return solver.program?.isLibsvm ? LIBSVM : [];
      const source = solverSources().find(({ solvers }) => solvers[problem.name]?.includes(solver.name));
      return [...(source?.cites ?? []), source?.paper ?? ''];
    });
  return [...ofSolvers, (run.size > 0 && shippedPaperOf(experiment.file)) || '', experiment.publication?.paper ?? ''];
}

function dataBehind({ cells }: Analysis): CatalogueEntry[] {
  const specs = unique(cells.flatMap(({ cell, result }) => (cell && result ? cell.data : [])));
  return specs.flatMap(sourcesOf).flatMap((source) => ('catalogue' in source && findEntry(source.catalogue)) || []);
}

function dataEntry({ name, credit, source }: CatalogueEntry): string {
  const fields = {
    key: escapeLatex(name),
    title: `The {${escapeLatex(name)}} data set`,
    howpublished: /^https?:\S+$/.test(source) ? `\\url{${source}}` : escapeLatex(source),
    note: escapeLatex(credit),
  };
  return `@misc{data-${slug(name)},\n${Object.entries(fields)
    .map(([field, text]) => `  ${field} = {${text}},\n`)
    .join('')}}`;
}

export function bibliography(analyses: readonly Analysis[]): string {
  const sets = unique(analyses.flatMap(dataBehind));
  const cited = new Set([
    ...analyses.flatMap(worksBehind),
    ...sets.flatMap(({ credit }) => (credit.includes('LIBSVM') ? LIBSVM : [])),
  ]);
  const works = [...knownWorks()].flatMap(([key, entry]) => (cited.has(key) ? entry : []));
  return `${['% The solvers and data of this report. Needs \\usepackage{url}.', ...works, ...sets.map(dataEntry)].join('\n\n')}\n`;
}
