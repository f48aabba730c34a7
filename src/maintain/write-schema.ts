// Rewrites experiments/schema.json. A test fails when it is out of date.
import { writeFileSync } from 'node:fs';
import { jsonSchema } from '../experiment/json-schema.ts';
import { packagePath } from '../support/package.ts';

writeFileSync(packagePath('experiments/schema.json'), `${JSON.stringify(jsonSchema(), null, 1)}\n`);
