import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from './support/package.ts';
import { MY_CSV } from './testing/experiments.ts';
import { needTime } from './testing/needs.ts';
import { Workspace } from './testing/workspace.ts';

const PAGES = [
  'README.md',
  ...readdirSync(packagePath('docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
/** These need a server, a repository or benchmark data, and have tests of their own. */
const ELSEWHERE = /--queue|--against|data fetch|solve .*(--data-dir|--problem structural)/;
const PRICES = `size,rooms,price\n${Array.from({ length: 20 }, (_, k) => `${k / 10},${k % 3},${k / 7}\n`).join('')}`;

/** A paper's standard profile, the whole reference and the nightly suite take long, so only a part of their work is done. */
function shortened(command) {
  if (command === 'smobench report --reference') return `${command} lopez-mdm`;
  if (/^smobench run torres-thesis.* quick/.test(command)) return `${command} --only 'C=1,2;solver=smo2,csmo'`;
  if (command.startsWith('smobench verify')) return command.replace(/--seconds \d+/, '--seconds 1');
  if (/^smobench track(?!.*--only)/.test(command)) return `${command} --counts-only --only 'dataset=heart;solver=csmo'`;
  return /^smobench run (?!.*(\.yaml|quick|--dry-run))/.test(command) ? `${command} --dry-run` : command;
}

/** As GitHub makes them from the headings. */
function anchorsOf(page) {
  const headings = readFileSync(packagePath(page), 'utf8').match(/(?<=^#+ ).*/gm);
  return headings.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

const textOf = (page) => readFileSync(packagePath(page), 'utf8').replaceAll('\\\n', '');

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const text = textOf(page);
  const links = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, path]) => join(dirname(page), path));
  expect(links.filter((path) => !existsSync(packagePath(path)))).toEqual([]);

  const anchors = [...text.matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)];
  const missing = anchors.filter(
    ([, path, anchor]) => !anchorsOf(path ? join(dirname(page), path) : page).includes(anchor),
  );
  expect(missing.map(([link]) => link)).toEqual([]);
});

function commandsOf(page) {
  const code = (textOf(page).match(/^```[\s\S]*?^```|^ {4}.*/gm) ?? []).join('\n');
  return [...code.matchAll(/^ {0,4}(?:npx )?(smobench [a-z]+(?: .*)?|node \w+\.mjs|cat \S+)$/gm)]
    .map(([, command]) => command.replace(/\s+#.*/, ''))
    .filter((command) => !ELSEWHERE.test(command));
}

const WITH_COMMANDS = PAGES.filter((page) => commandsOf(page).length > 0);

test.for(WITH_COMMANDS)('the commands and examples of %s work', (page, context) => {
  needTime(context);
  const text = textOf(page);
  const space = new Workspace({
    'my-data.csv': MY_CSV,
    'prices.csv': PRICES,
    'DIR/.keep': '',
    'node_modules/.keep': '',
  });
  symlinkSync(packagePath(), space.path('node_modules/smobench'));
  // An example that starts with a comment naming a file is saved as that file.
  for (const [, content, name] of text.matchAll(/^```\w+\n((?:#|\/\/) ([\w-]+\.\w+)\n[\s\S]*?)^```/gm))
    space.write(name, content);
  for (const command of commandsOf(page)) {
    const script = `smobench() { "$NODE" "$MAIN" "$@"; }; ${shortened(command)}`;
    const env = { ...space.environment, NODE: process.execPath, MAIN: space.main };
    const { status, stderr } = spawnSync('sh', ['-c', script], { cwd: space.folder, env, encoding: 'utf8' });
    expect(status, `${command}\n${stderr}`).toBe(0);
  }
});
