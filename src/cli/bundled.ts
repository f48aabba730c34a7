// Starts the bundled program from bytecode that the build has kept, which saves compiling it at every start.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import type * as Program from './program.ts';

// As deep as dist/support, which finds the package's root from its own place.
const BUNDLE_URL: URL = new URL('../bundle/program.js', import.meta.url);
export const BUNDLE: string = fileURLToPath(BUNDLE_URL);
/** Another Node finds none, and compiles the bundle. */
export const BYTECODE: string = `${BUNDLE}.${process.version}-${process.platform}-${process.arch}.cache`;

/** The bundle is one function of these. */
export const BUNDLE_HEAD = '(function (module, require, bundleUrl) {"use strict";';
type Wrapped = (module: { exports?: typeof Program }, require: NodeJS.Require, bundleUrl: string) => void;

export function loadBundle(): typeof Program & { readonly script: Script } {
  const cachedData = existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined;
  const script = new Script(readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE, cachedData });
  const module = {} as { exports: typeof Program };
  (script.runInThisContext() as Wrapped)(module, createRequire(BUNDLE_URL), BUNDLE_URL.href);
  return { runProgram: module.exports.runProgram, script };
}
