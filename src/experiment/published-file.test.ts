import { expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';
import { loadExperiment } from './load.ts';
import { readPublished } from './published-file.ts';

const HEADER = 'table,dataset,solver,params,metric,value,spread\n';
const row = (rest, params = 'C=1') => `${HEADER}1,heart,smo2,${params},iterations,${rest}\n`;
const read = (text) => readPublished(new Workspace().write('p.csv', text));

test.each([
  [row('−100.870'), { text: '-100.870' }],
  [row('140 ± 3'), { text: '140', spread: 3 }],
  [row('180,±50'), { text: '180', spread: 50 }],
  [row('86.67% +/- 1.5%'), { text: '86.67', spread: 1.5, unit: '%' }],
  [row('"1,234,567"'), { text: '1234567' }],
  [`${row('"2,555"')}1,heart,smo2,C=1,objective,0.5\n`, { text: '2555' }],
  [row('7', '"C=0,5; kernel=rbf;"'), { parameters: { C: 0.5, kernel: 'rbf' } }],
  [`Results, spring\n\n${row('7')}`, { text: '7', line: 4 }],
  [row('-100.870').replaceAll(',', ';').replace('.', ','), { text: '-100.870' }],
])('%j is read', async (text, expected) => {
  expect((await read(text))[0]).toMatchObject(expected);
});

test.each([
  [row('2,555').replace(',spread', ''), /p.csv:2: this row has 7 cells for 6 columns/],
  [row('"2,555"'), /p.csv:2: the comma in "2,555" is ambiguous/],
  [row('7', 'C:10'), /p.csv:2: "C:10" is not NAME=VALUE/],
  [row('7,about 3'), /p.csv:2: the spread "about 3" is not a number/],
  [row('7 s'), /p.csv:2: the value "7 s" is not a number/],
  [row('7').replace('metric', 'metrik'), /p.csv:1: no column "metric"/],
])('%j is refused', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

function experimentWith(names) {
  const space = new Workspace();
  space.write('p.csv', HEADER + names.map((both) => `1,${both},,iterations,140\n`).join(''));
  const text =
    'title: t\nproblem: c-svc\ndatasets: [heart]\nsolvers: [smo2]\npublished: { paper: ./p.csv, tables: [1] }\n';
  return loadExperiment(space.write('e.yaml', text));
}

test('a name that looks like a slip is refused, and one that the experiment leaves out is named', async () => {
  await expect(experimentWith(['Heart,smo2'])).rejects.toThrow(
    /p.csv:2: unknown data set "Heart"; did you mean "heart"/,
  );
  await expect(experimentWith(['heart,smo2', 'heart,SMO-2'])).rejects.toThrow(/p.csv:3: unknown solver "SMO-2"/);
  await expect(experimentWith(['cardiac,smo2'])).rejects.toThrow(/unknown data set "cardiac"/);
  const { warnings } = await experimentWith(['heart,smo2', 'heart,SVMlight', 'a1a,smo2']);
  expect(warnings).toEqual([expect.stringContaining('"a1a"'), expect.stringContaining('"SVMlight"')]);
});
