// Usage: revisions.js [--same] [NAME...]. Records how each built-in solver behaves now. One whose behaviour has
// changed gets a new revision, unless --same vouches that no value moved. A named solver or problem always gets one.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { fingerprintOf } from '../problems/core/fingerprint.ts';
import { FAMILIES } from '../problems/registry.ts';
import { nameOf, REVISIONS_FILE, type Revision, recordedRevisions } from '../runner/plan/code-key.ts';
import { unknownName } from '../support/suggest.ts';

const { values, positionals } = parseArgs({ options: { same: { type: 'boolean' } }, allowPositionals: true });
const members = FAMILIES.flatMap((family) =>
  family.solvers.map((solver) => ({ family, solver, names: [nameOf(family, solver), family.problem.name] })),
);
const known: string[] = members.flatMap(({ names }) => names);
const unknown: string | undefined = positionals.find((name) => !known.includes(name));
if (unknown !== undefined) {
  process.stderr.write(`${unknownName('problem or solver', unknown, known)}\n`);
  process.exit(2);
}

const entries = members.map(({ family, solver, names }): [string, Revision] => {
  const [name] = names;
  const before = recordedRevisions()[name] ?? { revision: 0 };
  const fingerprint = solver.external ? undefined : fingerprintOf(family, solver);
  const hasMoved = fingerprint !== before.fingerprint && !values.same;
  const isNew = before.revision === 0 || hasMoved || names.some((one) => positionals.includes(one));
  if (isNew) process.stdout.write(`${name}: revision ${before.revision + 1}\n`);
  return [name, { revision: before.revision + (isNew ? 1 : 0), fingerprint }];
});
const lines: string[] = entries.map(
  ([name, entry]) => `  "${name}": ${JSON.stringify(entry, null, 1).replace(/\s+/g, ' ')}`,
);
writeFileSync(REVISIONS_FILE, `{\n${lines.join(',\n')}\n}\n`);
