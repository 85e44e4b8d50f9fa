import { refusal } from '../../refusal.ts';
import { unforeseen } from '../outcome.ts';
import type { Session } from '../session.ts';
import { operation } from '../shop-api.ts';
import { ORDER_FIELDS, orderChange, orderSchema, type Order } from './order-schema.ts';

export const APPLY_COUPON = orderChange(
  'ApplyCoupon($code: String!)',
  'applyCouponCode(couponCode: $code)',
);

const REMOVE_COUPON = operation(
  `mutation RemoveCoupon($code: String!) { removeCouponCode(couponCode: $code) { ${ORDER_FIELDS} } }`,
  { removeCouponCode: orderSchema.nullable() },
);

const TEXT_BY_ERROR = new Map<string, Parameters<typeof refusal>[1]>([
  ['COUPON_CODE_INVALID_ERROR', 'couponUnknown'],
  ['COUPON_CODE_EXPIRED_ERROR', 'couponExpired'],
  ['COUPON_CODE_LIMIT_ERROR', 'couponUsedUp'],
]);

export async function applyCoupon({ call }: Session, typed: string): Promise<Order> {
  const { result } = await call(APPLY_COUPON, { code: typed.normalize('NFKC').trim() });
  if (!('errorCode' in result)) return result;
  const textId = TEXT_BY_ERROR.get(result.errorCode);
  throw textId
    ? refusal('COUPON_REFUSED', textId, { field: 'code' })
    : unforeseen(result.errorCode);
}

export async function removeCoupon({ call }: Session, code: string): Promise<Order | null> {
  return (await call(REMOVE_COUPON, { code })).removeCouponCode;
}
