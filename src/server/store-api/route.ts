import { z } from 'zod';
import type { CommerceBackend } from '../../commerce/backend.ts';
import type { CommerceContext, ShopperContext } from '../../commerce/context.ts';
import { MAX_LIST_LIMIT } from '../../commerce/store-api.ts';
import { formatPlace } from '../../layout/problem.ts';
import { HttpError } from '../http/http-error.ts';
import type { Visit } from '../request/visit.ts';

/** What a route is given, besides its input. */
export interface RouteCall {
  backend: CommerceBackend;
  visit: Visit;
  context: CommerceContext;
  /** The context with the shopper's identity. It throws while a public page is being rendered. */
  shopper: () => ShopperContext;
  /** The decoded `:id` of the path, or nothing. */
  id: string;
  /** A header of the request, by its name in lower case. */
  header: (name: string) => string | undefined;
}

/** One route of the store API. It knows nothing of HTTP servers, so it also runs in-process. */
export interface Route<Input = unknown> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Under `/ccstore/v1/`. One segment may be `:id`. */
  path: string;
  /** The query of a GET, the body of any other. Keys that it does not name are dropped. */
  input: z.ZodType<Input>;
  /** The headers that it needs, for the OpenAPI file. */
  headers?: string[];
  /** Shoppers type the input, so its faults are told in their language. */
  isForm?: true;
  handle(input: Input, call: RouteCall): Promise<unknown>;
}

/** Gives `handle` the type of its input. */
export function defineRoute<Input>(route: Route<Input>): Route {
  return route;
}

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
