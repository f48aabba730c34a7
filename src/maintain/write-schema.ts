// Rewrites experiments/schema.json and docs/reference.md. Tests fail when they are out of date.
import { writeFileSync } from 'node:fs';
import { jsonSchema } from '../experiment/json-schema.ts';
import { packagePath } from '../support/package.ts';
import { referencePage } from './manual/reference-page.ts';

writeFileSync(packagePath('experiments/schema.json'), `${JSON.stringify(jsonSchema(), null, 1)}\n`);
writeFileSync(packagePath('docs/reference.md'), referencePage());
