import { readFileSync } from 'node:fs';
import semver from 'semver';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { packagePath } from './support/package.ts';

const read = (name) => readFileSync(packagePath(name), 'utf8');
const { engines, version, license } = JSON.parse(read('package.json'));

test('engines admits only versions of Node that every dependency supports', () => {
  const ranges = Object.entries(JSON.parse(read('package-lock.json')).packages).filter(([, one]) => one.engines?.node);
  expect(ranges.length).toBeGreaterThan(20);
  expect(ranges.filter(([, one]) => !semver.subset(engines.node, one.engines.node)).map(([name]) => name)).toEqual([]);
});

test('the citation is of this version', () => {
  expect(parse(read('CITATION.cff'))).toMatchObject({ version, license });
});
