import { z } from 'zod';
import { MAX_LIST_LIMIT } from '../../commerce/store-api.ts';
import { formatPlace } from '../../layout/problem.ts';
import { HttpError } from './http-error.ts';

/** Validates a request's input, or throws a 400 that names each wrong field. */
export function parseInput<Input>(schema: z.ZodType<Input>, input: unknown): Input {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const errors = result.error.issues
    .slice(0, 20)
    .map(({ path, message }) => ({ path: formatPlace(path), message }));
  const summary = errors.map(({ path, message }) => (path ? `${path}: ${message}` : message));
  throw new HttpError(400, 'INVALID_REQUEST', summary.join('; '), errors);
}

export const noInput = z.unknown();

export const idSchema = z
  .string()
  .min(1)
  .max(500)
  .regex(/^\P{Cc}*$/u, 'must hold no control character');

export const idListSchema = z
  .string()
  .transform((text) => text.split(',').filter(Boolean))
  .pipe(z.array(idSchema).max(MAX_LIST_LIMIT));

export function wholeNumber(min: number, max: number): z.ZodType<number, string> {
  const message = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, message)
    .transform(Number)
    .refine((value) => value >= min && value <= max, message);
}

export function pagingShape(defaultLimit: number) {
  return {
    offset: wholeNumber(0, 1_000_000_000).default(0),
    limit: wholeNumber(1, MAX_LIST_LIMIT).default(defaultLimit),
  };
}
