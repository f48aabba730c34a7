import type { Argv, Options } from 'yargs';
import { addCommands } from '../../cli/commands.ts';
import { escapeMarkdown } from '../../report/formats/markdown.ts';
import { listOf } from '../../support/collections.ts';
import { code, table, withChoices } from './markdown-table.ts';

interface Command {
  readonly usage: string;
  readonly about: string;
  /** Positional arguments by their names, and flags with their hyphens. */
  readonly options: Map<string, Options>;
}

function flagOf(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** yargs keeps its declarations private, so they are made once more to a stand-in that takes notes. */
function declaredCommands(): Command[] {
  const commands: Command[] = [];
  const note = (entries: [string, Options][]): object => {
    for (const [name, option] of entries) commands.at(-1)?.options.set(name, option);
    return parser;
  };
  const parser: object = {
    command(usage: string, about: string, declare: (command: object) => object): object {
      commands.push({ usage, about, options: new Map() });
      return declare(parser);
    },
    positional: (name: string, option: Options) => note([[name, option]]),
    options: (all: Record<string, Options>) => note(Object.entries(all).map(([name, one]) => [flagOf(name), one])),
    example: () => parser,
    conflicts: () => parser,
  };
  addCommands(parser as Argv);
  return commands;
}

function rowOf([name, option]: [string, Options]): string[] {
  const [, about, stated] = /^(.*?)(?: \[default: (.*)\])?$/.exec(option.describe ?? '') ?? [];
  const names = [name, ...listOf(option.alias).map(flagOf)];
  const fallback = option.defaultDescription ?? stated ?? option.default ?? '';
  return [names.map(code).join(', '), escapeMarkdown(`${fallback}`), withChoices(about ?? '', option.choices)];
}

export function commandSections(): string[] {
  return declaredCommands().flatMap(({ usage, about, options }) => [
    `### ${code(usage)}`,
    `${escapeMarkdown(about)}.`,
    table(['Argument', 'Default', 'Meaning'], [...options].map(rowOf)),
  ]);
}
