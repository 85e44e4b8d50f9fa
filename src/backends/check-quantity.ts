import { CommerceError } from '../commerce/commerce-error.ts';

/** Refuses what is not a count of things. */
export function checkQuantity(quantity: number): void {
  if (Number.isInteger(quantity) && quantity >= 1) return;
  throw new CommerceError('INVALID_REQUEST', 'The quantity must be a whole number, 1 or more.');
}
