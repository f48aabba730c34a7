import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Settings } from './settings.ts';

const DECLARED = {
  shrinking: { about: '', default: false },
  lazy: { about: '', default: true },
  share: { about: '', default: 0.5 },
};

test('no built-in source reads a setting by its name as a string', () => {
  const sources = ['src/problems', 'templates', 'examples'].flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => /(?<!\.test)\.ts$/.test(file))
      .map((file) => join(folder, file)),
  );
  const readsByString = /\.(number|text|flag)\(|settings\s*\.has\(/i;
  expect(sources.length).toBeGreaterThan(100);
  expect(sources.filter((file) => readsByString.test(readFileSync(file, 'utf8')))).toEqual([]);
});

test("a solver's default takes the place of the one that the reader declares", () => {
  expect(new Settings({ share: { about: '', default: 0.25 } }, {}).of(DECLARED).share).toBe(0.25);
});

test('a parameter that the solver lacks has its default, or is undefined on request', () => {
  const settings = new Settings({}, {});
  expect([settings.of(DECLARED).share, settings.ifDeclared(DECLARED).share]).toEqual([0.5, undefined]);
});

test.each([
  ['shrinkng', 'shrinking'],
  ['Shrinking', 'shrinking'],
  ['shrink', 'shrinking'],
  ['lzay', 'lazy'],
])('the flag %s is refused as a slip for %s', (name, meant) => {
  expect(() => new Settings(DECLARED, {}).flag(name)).toThrow(`did you mean "${meant}"`);
});

test('a declared flag has its value, and an unrelated one is false', () => {
  const settings = new Settings(DECLARED, { shrinking: true });
  const values = ['shrinking', 'lazy', 'momentum', 'shares', 'toString'].map((name) => settings.flag(name));
  expect(values).toEqual([true, true, false, false, false]);
});
