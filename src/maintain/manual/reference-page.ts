import { commandSections } from './commands.ts';
import { keySections } from './keys.ts';
import { problemSections } from './problems.ts';

/** The text of docs/reference.md. */
export function referencePage(): string {
  const blocks = [
    '# Commands, keys, settings and metrics',
    '<!-- "npm run schema" writes this page from the declarations in the source. -->',
    'This page lists every [command](#commands), [key of an experiment file](#experiment-keys), and\n' +
      '[solver, setting and metric](#problems). The [glossary](glossary.md) explains the terms.',
    '## Commands',
    ...commandSections(),
    '## Experiment keys',
    '[Experiments](experiments.md) has examples. `a.b` is the key `b` inside `a`. A required key is required only if the\n' +
      'entry around it is there.',
    ...keySections(),
    '## Problems',
    'A setting goes under `settings` or `grid` in an experiment, or into `solve --set NAME=VALUE`.',
    ...problemSections(),
  ];
  return `${blocks.join('\n\n')}\n`;
}
