// A program in plain JavaScript gets no help from the types, so the library checks its options itself.
import { MISSING_POLICIES } from '../data/formats/missing-values.ts';
import { isObject } from '../support/collections.ts';
import { InputError } from '../support/errors.ts';
import { unknownName } from '../support/suggest.ts';

/** What a value must be, in words and as a test. */
type Rule = readonly [string, (value: unknown) => boolean];

function ofType(type: string, words: string): Rule {
  return [words, (value) => typeof value === type];
}

function oneOf(choices: readonly string[]): Rule {
  return [`one of ${choices.map((choice) => `"${choice}"`).join(', ')}`, (value) => choices.includes(value as string)];
}

function from(least: number): Rule {
  return [`a whole number from ${least}`, (value) => Number.isInteger(value) && Number(value) >= least];
}

const isName = (value: unknown): boolean => typeof value === 'string' || Number.isFinite(value);
const TEXT = ofType('string', 'a string');
const SWITCH = ofType('boolean', 'true or false');
const DATA = { dataDir: TEXT, offline: SWITCH };

const RULES: Readonly<Record<string, Readonly<Record<string, Rule>>>> = {
  loadData: {
    test: TEXT,
    label: ['a name or a number', isName],
    ignore: ['an array of names or numbers', (value) => Array.isArray(value) && value.every(isName)],
    missing: oneOf(MISSING_POLICIES),
    oneHot: SWITCH,
    header: from(0),
    skip: from(0),
    decimal: oneOf(['.', ',']),
    ...DATA,
  },
  solve: {
    problem: TEXT,
    solver: TEXT,
    settings: ['an object', (value) => isObject(value) && !Array.isArray(value)],
    positive: ['a class', (value) => isName(value) || typeof value === 'boolean'],
  },
  run: {
    profile: oneOf(['quick', 'standard', 'reference', 'full']),
    results: TEXT,
    jobs: from(1),
    force: SWITCH,
    with: TEXT,
    onProgress: ofType('function', 'a function'),
    ...DATA,
  },
  compare: { results: TEXT },
};

function remedyFor(call: string, name: string): string {
  const owner = Object.keys(RULES).find((other) => Object.hasOwn(RULES[other], name));
  if (owner) return ` It is an option of ${owner}.`;
  return call === 'solve' ? ' Settings such as C go under "settings".' : '';
}

export function checkOptions(call: 'loadData' | 'solve' | 'run' | 'compare', options: unknown): void {
  if (!isObject(options) || Array.isArray(options)) throw new InputError(`${call}: the options must be an object`);
  const rules = RULES[call];
  for (const [name, value] of Object.entries(options).filter(([, one]) => one !== undefined)) {
    if (!Object.hasOwn(rules, name))
      throw new InputError(`${call}: ${unknownName('option', name, Object.keys(rules))}${remedyFor(call, name)}`);
    const [words, test] = rules[name];
    if (!test(value)) throw new InputError(`${call}: ${name} must be ${words}, not ${JSON.stringify(value)}`);
  }
}
