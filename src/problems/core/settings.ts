import { distance } from 'fastest-levenshtein';
import { InputError } from '../../support/errors.ts';
import { unknownName } from '../../support/suggest.ts';

export type Value = number | string | boolean;
export type Values = Readonly<Record<string, Value>>;

/** A setting that a problem or solver takes. It is a number unless it has choices or its default is a boolean. */
export interface Parameter {
  readonly about: string;
  /** Without one, the setting may be left out. */
  readonly default?: Value;
  readonly choices?: readonly string[];
  readonly above?: number;
  readonly least?: number;
  readonly most?: number;
  readonly integer?: boolean;
  /** Any text without spaces. */
  readonly isWord?: boolean;
  /** Settings in one group are different ways to say the same thing, so only one may be given. */
  readonly group?: string;
}

export type Parameters = Readonly<Record<string, Parameter>>;

/** Newer than the first release, and with a default. Their CSV columns come last, so that no older column moves. */
export const ADDED_SETTINGS: readonly string[] = [
  'negatedBias',
  'integerAbs',
  'carryResidual',
  'idleWithinTol',
  'serveOnce',
  'keepResidue',
  'clippedGain',
  'firstRows',
  'recursiveBlocks',
  'dots',
  'mostFree',
];

/** A parameter that always has one of some words as its value. */
export interface Choice<Word extends string> extends Parameter {
  readonly choices: readonly Word[];
  readonly default: Word;
}

type ValueOf<Declared extends Parameter> = Declared extends { readonly choices: readonly (infer Word)[] }
  ? Word
  : Declared extends { readonly default: boolean }
    ? boolean
    : number;

/** The values of declared parameters. One without a default may be undefined. */
export type SettingsOf<Declared extends Parameters> = {
  readonly [Name in keyof Declared]:
    | ValueOf<Declared[Name]>
    | (Declared[Name] extends { readonly default: Value } ? never : undefined);
};

/** What `parameter` accepts, if `value` is not such a thing. */
function expectation(parameter: Parameter, value: Value): string | undefined {
  const { choices, above, least, most, integer } = parameter;
  if (choices) return choices.includes(value as string) ? undefined : `one of ${choices.join(', ')}`;
  if (parameter.isWord) return /^\S+$/.test(`${value}`) ? undefined : 'one word';
  if (typeof parameter.default === 'boolean') return typeof value === 'boolean' ? undefined : 'true or false';
  const isNumber = typeof value === 'number' && (integer ? Number.isInteger(value) : Number.isFinite(value));
  if (isNumber && !(value <= (above ?? Number.NaN) || value < (least ?? value) || value > (most ?? value)))
    return undefined;
  const limits = Object.entries({ above, 'at least': least, 'at most': most }).filter(
    ([, limit]) => limit !== undefined,
  );
  return `${integer ? 'a whole number' : 'a number'} ${limits.map((limit) => limit.join(' ')).join(' and ')}`.trim();
}

/** Two of `names` that say the same thing, if there are any. */
function rivalSettings(parameters: Parameters, names: readonly string[]): string[] | undefined {
  const rivals = names.map((name) =>
    names.filter((other) => parameters[name]?.group && parameters[other]?.group === parameters[name].group),
  );
  return rivals.find((group) => group.length > 1);
}

function shown(value: Value): string {
  const isQuoted =
    typeof value === 'string' && (Number.isFinite(Number(value || 'none')) || /^(true|false)$/.test(value));
  return isQuoted ? `the text "${value}"; remove the quotation marks` : `${value}`;
}

/** Refuses values that `owner`, whose parameters these are, does not take. */
export function checkSettings(owner: string, parameters: Parameters, values: Values): void {
  for (const [name, value] of Object.entries(values)) {
    if (!Object.hasOwn(parameters, name))
      throw new InputError(`${owner}: ${unknownName('setting', name, Object.keys(parameters))}`);
    const { choices } = parameters[name];
    const expected = expectation(parameters[name], value);
    if (expected)
      throw new InputError(
        choices ? unknownName(name, `${value}`, choices) : `${name} must be ${expected}, not ${shown(value)}`,
      );
  }
  const rivals = rivalSettings(parameters, Object.keys(values));
  if (rivals) throw new InputError(`${rivals.join(' and ')} set the same thing; keep one`);
}

/** Apart from case: up to one edit in three letters, or two letters swapped. */
function isSlipFor(declared: string, name: string): boolean {
  const [right, given] = [declared.toLowerCase(), name.toLowerCase()];
  const edits = distance(right, given);
  if (edits === 2 && [...right].sort().join() === [...given].sort().join()) return true;
  return edits <= Math.max(1, Math.floor(right.length / 3));
}

/** Checked values with their defaults filled in. */
export class Settings {
  /** What was asked for shows whether a solver may have acted on the size of its cache. */
  readonly namesRead = new Set<string>();
  private readonly values: Readonly<Record<string, Value | undefined>>;
  private readonly parameters: Parameters;
  private readonly given: Values;

  constructor(parameters: Parameters, given: Values) {
    this.parameters = parameters;
    this.given = given;
    this.values = {
      ...Object.fromEntries(Object.entries(parameters).map(([name, parameter]) => [name, parameter.default])),
      ...given,
    };
  }

  /** Typed by the declaration, so that a misspelt name does not compile. A setting that was not given has its default. */
  of<Declared extends Parameters>(parameters: Declared): SettingsOf<Declared> {
    return this.view(parameters, (name) => this.values[name] ?? parameters[name].default) as SettingsOf<Declared>;
  }

  /** For parameters that only some solvers declare. With any other solver they are undefined, whatever their default. */
  ifDeclared<Declared extends Parameters>(parameters: Declared): Partial<SettingsOf<Declared>> {
    return this.view(parameters, (name) => this.values[name]);
  }

  /** Of the group's settings, the one that was given, or else one with a default. */
  ofGroup(group: string): Value | undefined {
    const names = Object.keys(this.parameters).filter((name) => this.parameters[name].group === group);
    return [...names.map((name) => this.given[name]), ...names.map((name) => this.values[name])].find(
      (value) => value !== undefined,
    );
  }

  has(name: string): boolean {
    return this.values[name] !== undefined;
  }

  number(name: string, fallback?: number): number {
    this.namesRead.add(name);
    const value = this.values[name] ?? fallback;
    if (typeof value !== 'number') throw new Error(`the setting ${name} has no numeric value; give it one`);
    return value;
  }

  text(name: string, fallback?: string): string {
    const value = this.values[name] ?? fallback;
    if (typeof value !== 'string') throw new Error(`the setting ${name} has no value; give it one`);
    return value;
  }

  /** False for a name that is not declared, unless it looks like a slip for one that is. */
  flag(name: string): boolean {
    const { values } = this;
    if (Object.hasOwn(values, name)) return values[name] === true;
    const meant = Object.keys(values).filter((other) => typeof values[other] === 'boolean' && isSlipFor(other, name));
    if (meant.length > 0) throw new InputError(`the solver reads an ${unknownName('flag', name, meant)}`);
    return false;
  }

  private view(parameters: Parameters, read: (name: string) => Value | undefined): object {
    const view = {};
    for (const name of Object.keys(parameters)) {
      const get = (): Value | undefined => {
        this.namesRead.add(name);
        return read(name);
      };
      Object.defineProperty(view, name, { get, enumerable: true });
    }
    return view;
  }
}
