// A mutation answers with a union: what was asked for, or an `ErrorResult` that says why not.
import { z } from 'zod';
import { operation, unavailable, type Operation } from './shop-api.ts';

export const ERROR_FIELDS = '... on ErrorResult { errorCode }';

export const errorSchema = z.object({ errorCode: z.string() });

/** A mutation of which only the `errorCode` matters. `field` is given with its arguments. */
export function command(
  signature: string,
  field: string,
): Operation<{ result: { errorCode?: string } | null }> {
  return operation(`mutation ${signature} { result: ${field} { __typename ${ERROR_FIELDS} } }`, {
    result: errorSchema.partial().nullable(),
  });
}

/** For an `ErrorResult` that only Vendure's own set-up can cause. */
export function unforeseen(errorCode: string): Error {
  return unavailable(new Error(`Vendure refused with ${errorCode}.`));
}
