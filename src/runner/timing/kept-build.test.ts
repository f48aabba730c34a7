import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loopsFile } from '../../engine/wasm/loops.ts';
import { Workspace } from '../../testing/workspace.ts';
import { unpackBuild } from './kept-build.ts';

test('each round has the same loops in other bytes, so that they are compiled anew', () => {
  const [space, loops] = [new Workspace(), readFileSync(loopsFile('float64'))];
  const exportsOf = (bytes) => WebAssembly.Module.exports(new WebAssembly.Module(bytes));
  const [first, later] = [1, 12].map((round) => {
    unpackBuild(JSON.stringify({ 'loops.wasm': loops.toString('base64') }), space.path(`${round}`), round);
    return readFileSync(space.path(`${round}/loops.wasm`));
  });
  expect([first.equals(later), first.equals(loops), exportsOf(later)]).toEqual([false, false, exportsOf(loops)]);
});

test('a kept build cannot write outside its folder', () => {
  expect(() => unpackBuild('{"../x.js":""}', new Workspace().path('build'), 1)).toThrow('outside itself');
});
