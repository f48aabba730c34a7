#!/usr/bin/env node
import { ADDRESS_LIMIT, SMALL_RESERVATIONS } from '../support/address-space.ts';
import { loadBundle } from './bundled.ts';

// Loading hundreds of modules takes longer than a small fit, so help and `solve` run from a bundle that the build makes.
// The rest runs from chunks, which worker threads and a user's solver can import too.
const words: string[] = process.argv.slice(2);
const isSelfContained: boolean =
  (words.includes('--help') && !words.includes('--')) ||
  (words[0] === 'solve' && !words.some((word) => /\.(ts|m?js)$/i.test(word)));

const reservesTooMuch: boolean =
  ADDRESS_LIMIT !== undefined &&
  !process.execArgv.includes(SMALL_RESERVATIONS) &&
  process.allowedNodeEnvironmentFlags.has(SMALL_RESERVATIONS);

if (reservesTooMuch) await (await import('./restart.ts')).restartSmall();
else await (isSelfContained ? loadBundle() : await (await import('./chunks.ts')).loadProgram()).runProgram(words);
