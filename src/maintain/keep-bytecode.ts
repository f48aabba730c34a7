// V8 compiles a function when it is first called. So the bundle makes a fit, and then its bytecode is kept.
import { writeFileSync } from 'node:fs';
import { BYTECODE, loadBundle } from '../cli/bundled.ts';

const { runProgram, script } = loadBundle();
await runProgram(['solve', 'heart', '--solver', 'auto', '-c', '1000', '--offline']);
writeFileSync(BYTECODE, script.createCachedData());
