// Each command's work is imported only when it runs, so that --help and small fits start quickly.
import yargs from 'yargs';
import { InputError, messageOf } from '../support/errors.ts';
import { packageVersion } from '../support/package.ts';
import { addCommands } from './commands.ts';
import { EXIT, warn } from './output.ts';

/** yargs repeats arguments that it does not understand. */
function withoutPasswords(message: string): string {
  return message.replace(/(\w+:\/\/)\S*@/g, '$1…@');
}

export async function runProgram(words: readonly string[]): Promise<void> {
  // A reader such as `head` may stop listening.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? process.exitCode : EXIT.failure),
  );

  const parser = yargs(words)
    .scriptName('smobench')
    .usage('$0 <command>\n\nReproduce, compare and track SMO-family solvers.')
    .parserConfiguration({ 'parse-positional-numbers': false, 'parse-numbers': false })
    .demandCommand(1, 'name a command')
    .recommendCommands()
    .strict()
    .version(packageVersion())
    .locale('en')
    .wrap(Math.min(110, process.stdout.columns ?? 110))
    .epilogue('Exit status: 0 done; 1 a regression, or a cell that failed; 2 bad input.')
    .fail((message, error) => {
      const weight = words[0] === 'solve' && words.find((word) => /^-w[+-]?\d*$/.test(word));
      if (weight)
        throw new InputError(`${weight}: smobench has no class weights, so every class has the same C; leave it out`);
      throw message ? new InputError(`${message.replace(/\.$/, '')}; see --help`) : error;
    });

  try {
    await addCommands(parser).parseAsync();
  } catch (error) {
    warn(
      `smobench: ${process.env.SMOBENCH_DEBUG && error instanceof Error ? error.stack : withoutPasswords(messageOf(error))}`,
    );
    process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.failure;
  }
}
