/** A mistake in what the user supplied. Its message names the file, the place and the remedy. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

export function errorAt(file: string, line: number, message: string): InputError {
  return new InputError(`${file}:${line}: ${message}`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** User text inside a message: quoted, cut short, and without control characters. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
