#!/usr/bin/env node
// Loading hundreds of modules takes longer than a small fit, so help and `solve` run from a bundle that the build makes.
// The rest cannot: results are keyed by their solver's own files, and a user's solver imports the unbundled engine.
const words: string[] = process.argv.slice(2);
const isSelfContained: boolean =
  words.includes('--help') || (words[0] === 'solve' && !words.some((word) => /\.(ts|m?js)$/i.test(word)));

await import(isSelfContained ? '../bundle/program.js' : './program.js');

export {};
