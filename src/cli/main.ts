#!/usr/bin/env node
import { ADDRESS_LIMIT, SMALL_RESERVATIONS } from '../support/address-space.ts';
import { loadBundle } from './bundled.ts';

// Loading hundreds of modules takes longer than a small fit, so help and `solve` run from a bundle that the build makes.
// The rest cannot: worker threads start from their own file, and a user's solver imports the unbundled engine.
const words: string[] = process.argv.slice(2);
const isSelfContained: boolean =
  (words.includes('--help') && !words.includes('--')) ||
  (words[0] === 'solve' && !words.some((word) => /\.(ts|m?js)$/i.test(word)));

const reservesTooMuch: boolean =
  ADDRESS_LIMIT !== undefined &&
  !process.execArgv.includes(SMALL_RESERVATIONS) &&
  process.allowedNodeEnvironmentFlags.has(SMALL_RESERVATIONS);

if (reservesTooMuch) await (await import('./restart.ts')).restartSmall();
else await (isSelfContained ? loadBundle() : await import('./program.ts')).runProgram(words);
