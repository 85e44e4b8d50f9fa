import type { CommerceBackend } from './backend.ts';

const PARTS = ['search', 'checkout', 'coupons', 'accounts', 'orderDesk', 'productDesk'] as const;

/** Something that a back end may leave out, and that the store then hides. */
export type BackendPart = (typeof PARTS)[number];

/** The parts that a back end has left out. */
export function partsLacking(backend: CommerceBackend): BackendPart[] {
  return PARTS.filter((part) =>
    part === 'coupons' ? backend.checkout?.applyCoupon === undefined : !backend[part],
  );
}
