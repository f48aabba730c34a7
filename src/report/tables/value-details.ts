// What stands behind one measured value: its settings, who computed it, and the command that computes it again.

import type { AnalysedCell, Analysis } from '../../analysis/analysis.ts';
import { GRADE_MEANINGS } from '../../analysis/paper/grades.ts';
import type { JudgedValue } from '../../analysis/paper/judged-values.ts';
import type { TimeRatios } from '../../analysis/paper/time-ratios.ts';
import type { Observation } from '../../analysis/values/observations.ts';
import { formatSelection, selects } from '../../experiment/selection.ts';
import { shippedName } from '../../experiment/targets.ts';
import type { Values } from '../../problems/core/settings.ts';
import { machineOf } from '../../results/provenance.ts';
import type { RunRecord } from '../../results/records.ts';
import { groupBy, unique } from '../../support/collections.ts';
import { formatNumber, formatValues, plural, shellWord } from '../../support/format.ts';
import { pathFrom } from '../../support/paths.ts';
import type { Details } from '../blocks.ts';
import { rangeText } from '../pages/noise-blocks.ts';

export function describeRun(run: RunRecord): string {
  return `smobench ${run.version}${run.commit ? ` (${run.commit})` : ''} on ${machineOf(run)}`;
}

/** The settings on which all the cells agree, as far as they are varied or are no defaults. */
function commonSettings(cells: readonly AnalysedCell[]): string {
  const [first = {}, ...others] = cells.map(
    ({ cell, axes }): Values => Object.assign({}, axes, cell?.split, cell?.settings),
  );
  const common = Object.entries(first).filter(
    ([name, value]) => name !== 'trace' && others.every((other) => other[name] === value),
  );
  return formatValues(Object.fromEntries(common), ', ') || 'the defaults';
}

function describeRatios({ printed, modelled, measured }: TimeRatios): string {
  return Object.entries({ 'in the paper': printed, 'by the model': modelled, 'on our clock': measured })
    .flatMap(([where, ratio]) => (ratio === undefined ? [] : `${formatNumber(ratio, 3)} ${where}`))
    .join(', ');
}

export type Detailer = (judged: JudgedValue) => Details | undefined;

export function detailer({ experiment, cells, runs, bands, dataDir }: Analysis): Detailer {
  const byDataset = groupBy(cells, ({ dataset }) => dataset);
  const bandAt = new Map<Observation, string>(bands.map((band) => [band.observation, rangeText(band)]));
  const target = shippedName(experiment.file) ?? pathFrom('.', experiment.file);
  const folder = dataDir === undefined ? '' : ` --data-dir=${shellWord(dataDir)}`;
  return ({
    observation,
    verdict,
    reason,
    basis,
    measured,
    corrected,
    modelled,
    ratios,
    outdated,
    evidence,
    doubt,
  }) => {
    if (!observation) return undefined;
    const { dataset, solver, solvers = [solver], axes, metric } = observation;
    const named = unique(solvers).filter((name) => name !== '');
    const only = { ...(dataset && { dataset }), ...(named.length > 0 && { solver: named }), ...axes };
    const own = (byDataset.get(dataset) ?? cells).filter((cell) => cell.cell && selects(only, cell));
    if (own.length === 0 || experiment.metrics[metric].kind === 'input') return undefined;
    const isUntimed = experiment.shown.includes('time') && !experiment.metrics[metric].kind.startsWith('time');
    const selection = formatSelection({ ...only, ...(isUntimed && { timed: false }) });
    const used = runs.filter(({ id }) => own.some(({ result }) => result?.run === id));
    const facts = {
      [verdict]: reason || 'equal at the printed precision',
      [metric]: measured === undefined ? '' : formatNumber(measured, 9),
      'without the slip': corrected === undefined ? '' : formatNumber(corrected, 9),
      [`by ${experiment.cost?.text}`]: modelled === undefined ? '' : formatNumber(modelled, 4),
      [`over ${ratios?.baseline}`]: ratios ? describeRatios(ratios) : '',
      'other row orders': bandAt.get(observation) ?? '',
      evidence: evidence && evidence !== 'differs' ? `${evidence}: ${doubt ?? GRADE_MEANINGS[evidence]}` : '',
      basis,
      'on this machine': own.find(({ difference }) => difference)?.difference ?? observation.onThisMachine ?? '',
      outdated: outdated ? 'from other code or data than is here now' : '',
      settings: `${commonSettings(own)}${own.length > 1 ? ` (${plural(own.length, 'cell')})` : ''}`,
      'computed by': unique(used.map((run) => `${describeRun(run)}, ${run.date.slice(0, 10)}`)).join('; '),
    };
    return {
      facts: Object.entries(facts).filter(([, text]) => text !== ''),
      command: `smobench run ${shellWord(target)} --profile full${folder}${selection && ` --only ${shellWord(selection)}`}`,
    };
  };
}
