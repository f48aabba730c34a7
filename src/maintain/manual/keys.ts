import type { z } from 'zod';
import { jsonSchema } from '../../experiment/json-schema.ts';
import { groupBy, listOf } from '../../support/collections.ts';
import { code, table, withChoices } from './markdown-table.ts';

type Schema = z.core.JSONSchema.BaseSchema;

export interface Key {
  /** From the top of the file, without the places in lists and the names that the user chooses. */
  readonly path: readonly string[];
  readonly about?: string;
  readonly fallback?: unknown;
  readonly isRequired: boolean;
  readonly choices?: readonly unknown[];
  /** The earlier key that takes the same keys. */
  readonly like?: readonly string[];
}

function schemasIn(...candidates: unknown[]): Schema[] {
  return candidates.flat().filter((one): one is Schema => typeof one === 'object');
}

/** The objects that a value can be, or hold in a list or under names. */
function objectsIn(schema: Schema): Schema[] {
  if (schema.properties) return [schema];
  return schemasIn(schema.anyOf ?? [], schema.items, schema.additionalProperties).flatMap(objectsIn);
}

/** Every key of an experiment file. The settings are described with their problems. */
export function experimentKeys(): Key[] {
  const root = jsonSchema();
  const shared = root.$defs ?? {};
  const seen = new Map<string, readonly string[]>();
  const keysOf = ({ properties = {}, required = [] }: Schema, above: readonly string[]): Key[] =>
    Object.entries(properties).flatMap(([name, value]) => {
      const [schema, path] = [value as Schema, [...above, name]];
      const [reference] = schemasIn(schema, schema.allOf ?? []).flatMap(({ $ref }) => $ref?.split('/').at(-1) ?? []);
      const [object] = objectsIn(schema);
      const shape = JSON.stringify(object?.properties);
      const like = seen.get(shape);
      if (object && !like) seen.set(shape, path);
      const about = schema.description ?? shared[reference]?.description;
      const key = { path, about, fallback: schema.default, isRequired: required.includes(name), choices: schema.enum };
      return [{ ...key, like }, ...(object && !like ? keysOf(object, path) : [])];
    });
  return [
    ...keysOf(root, []),
    ...objectsIn(shared.axis).flatMap((object) => keysOf(object, ['grid'])),
    ...objectsIn(shared.selection).flatMap((object) => keysOf(object, ['where'])),
  ];
}

function rowOf({ path, about = '', fallback, isRequired, choices, like }: Key): string[] {
  const shown = listOf(fallback).filter((one) => typeof one !== 'object');
  return [
    code(path.slice(path.length > 1 ? 1 : 0).join('.')),
    isRequired ? 'required' : shown.map((one) => code(`${one}`)).join(', '),
    `${withChoices(about, choices)}${like ? `. It has the keys of ${code(like.join('.'))}` : ''}`,
  ];
}

export function keySections(): string[] {
  return [...groupBy(experimentKeys(), ({ path }) => (path.length > 1 ? path[0] : ''))].flatMap(([top, keys]) => [
    top ? `### In ${code(top)}` : '### At the top',
    table(['Key', 'Default', 'Meaning'], keys.map(rowOf)),
  ]);
}
