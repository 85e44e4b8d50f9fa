import { z } from 'zod';
import type { Settings } from '../options.ts';
import type { Session } from '../session.ts';
import { operation } from '../shop-api.ts';

const PAYMENT_METHODS = operation(
  'query PaymentMethods { eligiblePaymentMethods { code name isEligible } }',
  {
    eligiblePaymentMethods: z.array(
      z.object({ code: z.string(), name: z.string(), isEligible: z.boolean() }),
    ),
  },
);

/** The payment methods that Vendure allows for this cart, and that the workspace offers. */
export async function listGateways(
  { paymentMethods }: Settings,
  { notes, call }: Session,
): Promise<{ id: string; name: string }[]> {
  if (!notes.token) return [];
  return (await call(PAYMENT_METHODS)).eligiblePaymentMethods
    .filter(({ code, isEligible }) => isEligible && (paymentMethods?.includes(code) ?? true))
    .map(({ code, name }) => ({ id: code, name }));
}
