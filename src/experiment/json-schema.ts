import { z } from 'zod';
import { parametersOf } from '../problems/core/fit.ts';
import type { Parameter } from '../problems/core/settings.ts';
import { FAMILIES } from '../problems/registry.ts';
import { experimentSchema } from './schema.ts';

function describe({ about, choices }: Parameter): z.core.JSONSchema.BaseSchema {
  return { description: about, ...(choices && { examples: [...choices] }) };
}

/** The experiment schema for editors, with the names of problems and settings added for completion. */
export function jsonSchema(): z.core.JSONSchema.BaseSchema {
  const schema = z.toJSONSchema(experimentSchema, { io: 'input' });
  const parameters = FAMILIES.flatMap(({ problem, solvers }) =>
    solvers.flatMap((solver) => Object.entries(parametersOf(problem, solver))),
  );
  const described = Object.entries(Object.fromEntries(parameters.toReversed())).toReversed();
  const { settings, grid } = schema.$defs ?? {};
  settings.properties = Object.fromEntries(described.map(([name, parameter]) => [name, describe(parameter)]));
  grid.properties = Object.fromEntries(
    described.map(([name, { about }]) => [name, { description: about, $ref: '#/$defs/axis' }]),
  );
  const { description } = experimentSchema.shape.problem;
  const problems = { description, enum: FAMILIES.map(({ problem }) => problem.name) };
  return { ...schema, properties: { ...schema.properties, problem: problems } };
}
