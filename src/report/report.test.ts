import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { openBrowser } from '../testing/browser.ts';
import { MY_CSV, SMALL_GRID } from '../testing/experiments.ts';
import { needProgram, needTime } from '../testing/needs.ts';
import { Workspace } from '../testing/workspace.ts';
import { draw } from './charts/draw.ts';
import { escapeLatex } from './formats/latex-text.ts';
import { escapeMarkdown } from './formats/markdown.ts';

const HOSTILE = `=1+1 <script>x()</script> "'] | $a_b^c & 50% #1 \\input{x} ~ [l](u) é 中`;

function hostileReport() {
  const name = JSON.stringify(HOSTILE);
  const text = SMALL_GRID.replace('Small grid', () => name)
    .replace('[heart]', () => `[{ name: ${name}, source: heart }, "-x&<y>.csv"]`)
    .replace('csmo]', () => `{ name: ${name}, solver: csmo }]`);
  const space = new Workspace({
    'e.yaml': `${text}claims: [{ text: ${name}, check: iterations < 0 }]\n`,
    '-x&<y>.csv': MY_CSV,
  });
  expect(space.smobench('run', 'e.yaml').status).toBe(0);
  return space;
}

test('the report opens from a file with drawn heatmaps, no complaint and no request', async (context) => {
  const { page, troubles } = await openBrowser(context);
  const space = new Workspace();
  space.smobench('run', 'torres-thesis/6.20', 'torres-thesis/6.03-6.10', '--profile', 'quick');
  await page.goto(pathToFileURL(space.path('reports/local/index.html')).href);
  const fills = () =>
    page.$$eval('svg .mark-rect.role-mark path', (tiles) =>
      tiles.filter((tile) => tile.getBoundingClientRect().width > 20).map((tile) => getComputedStyle(tile).fill),
    );
  expect([(await fills()).length, new Set(await fills()).size > 30]).toEqual([220, true]);
  await page.click('a[href="torres-thesis.html"]');
  expect(await page.locator('.finding').first().innerText()).toMatch(
    /Not checked. 12 of 96 places run.*84 would take about/,
  );
  await page.locator('td a', { hasText: /^6\.8:/ }).click();
  const cell = page.locator('[id="torres-thesis/table-6.8"] tbody tr').first();
  expect((await cell.innerText()).split('\t').slice(0, 5)).toEqual(['heart', '1', '1', '140', '= 140']);
  expect(await page.locator('svg .mark-line path').count()).toBeGreaterThan(5);
  expect(troubles).toEqual([]);

  await cell.locator('button').first().click();
  const command = await page.locator(':popover-open code').innerText();
  const elsewhere = new Workspace();
  execFileSync('sh', ['-c', `smobench() { "$NODE" "$MAIN" "$@"; }; ${command}`], {
    cwd: elsewhere.folder,
    env: { ...elsewhere.environment, NODE: process.execPath, MAIN: elsewhere.main },
    stdio: 'pipe',
  });
  expect(elsewhere.csv('reports/local/results.csv').map((row) => row.iterations)).toEqual(['140']);

  await page.keyboard.press('Escape');
  const shown = (verdict) => page.locator(`.judged tr:visible:not(:has(.${verdict})):has(td)`).count();
  expect(await shown('close')).toBeGreaterThan(0);
  await page.check('input[value=close]');
  expect([await shown('close'), (await page.locator('td.close:visible').count()) > 0]).toEqual([0, true]);
});

test("users' text stays text in HTML, SVG and CSV", async (context) => {
  const { page, troubles } = await openBrowser(context);
  const space = hostileReport();
  await page.goto(pathToFileURL(space.path('reports/local/index.html')).href);
  expect([await page.textContent('h2'), await page.locator('script').count()]).toEqual([HOSTILE, 1]);
  expect(await page.locator('select[name=dataset] option').allTextContents()).toEqual(['all', HOSTILE, '-x&<y>.csv']);
  await page.locator('input[name=solver]').last().uncheck();
  expect(await page.locator('svg text:visible').allTextContents()).not.toContain(HOSTILE);
  expect(await page.locator('svg text').allTextContents()).toContain(HOSTILE);
  await page.goto(pathToFileURL(space.path('reports/local/experiments/iterations-by-c-and-gamma.svg')).href);
  expect([await page.locator('parsererror, script').count(), troubles]).toEqual([0, []]);
  const rows = space.csv('reports/local/results.csv');
  expect([rows[0].dataset, rows.at(-1).dataset, Number(rows[0].objective) < 0]).toEqual([
    `'${HOSTILE}`,
    "'-x&<y>.csv",
    true,
  ]);
});

test('LaTeX tables compile, whatever their text', (context) => {
  needTime(context);
  const program = needProgram(context, 'pdflatex');
  const space = hostileReport();
  space.smobench('run', 'torres-thesis/6.03-6.10', '--profile', 'quick');
  const tables = readdirSync(space.path('reports/local'), { recursive: true }).filter((name) => name.endsWith('.tex'));
  expect(tables.length).toBeGreaterThan(8);
  space.write(
    'all.tex',
    `\\documentclass{article}\\usepackage{booktabs}\\begin{document}\n${tables.map((name) => `\\input{reports/local/${name}}\\clearpage\n`).join('')}\\end{document}\n`,
  );
  expect(
    execFileSync(program, ['-halt-on-error', '-interaction=nonstopmode', '-no-shell-escape', 'all.tex'], {
      cwd: space.folder,
      encoding: 'utf8',
    }),
  ).toContain('Output written');
});

test('each saved Vega-Lite file draws its SVG again, without a warning', async (context) => {
  needTime(context);
  const space = new Workspace();
  space.smobench('run', 'torres-csmo/3-search-small', 'torres-thesis/6.03-6.10', '--profile', 'quick');
  const names = readdirSync(space.path('reports/local'), { recursive: true })
    .filter((name) => name.endsWith('.vl.json'))
    .map((name) => name.slice(0, -8));
  const warnings = [];
  for (const name of names) {
    expect(
      (
        await draw({ name, spec: JSON.parse(space.read(`reports/local/${name}.vl.json`)) }, (message) =>
          warnings.push(message),
        )
      ).svg,
    ).toBe(space.read(`reports/local/${name}.svg`));
  }
  expect([names.length > 3, warnings]).toEqual([true, []]);
});

test('Markdown and LaTeX escape what they would interpret', () => {
  expect(escapeMarkdown('# a|b <i>*c*\n[d](e)')).toBe('\\# a\\|b \\<i\\>\\*c\\* \\[d\\](e)');
  expect(escapeLatex('a_b & 5% \\x{y} γ')).toBe('a\\_b \\& 5\\% \\textbackslash{}x\\{y\\} $\\gamma$');
});
