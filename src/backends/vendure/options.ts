import { z } from 'zod';

/** How to reach a Vendure server. */
export interface VendureBackendOptions {
  /** Its Shop API, such as `https://vendure.example.com/shop-api`. */
  url: string;
  /** The token of the channel to sell from. The default is Vendure's default channel. */
  channelToken?: string;
  /** The codes of the payment methods to offer. The default is all that are eligible. */
  paymentMethods?: string[];
  /** The `precision` of Vendure's `MoneyStrategy`. The default is 2, as Vendure's is. */
  moneyPrecision?: number;
  /** How long a call may take, a retry included. The default is 5,000. */
  timeoutMs?: number;
}

const optionsSchema = z.strictObject({
  url: z.url({
    protocol: /^https?$/,
    error: 'must be the URL of the Shop API, such as https://vendure.example.com/shop-api',
  }),
  channelToken: z
    .string()
    .regex(/^[!-~]+$/, "must be a channel's token")
    .optional(),
  paymentMethods: z.array(z.string()).min(1).optional(),
  moneyPrecision: z.int().min(0).max(6).default(2),
  timeoutMs: z.int().min(1).max(600_000).default(5000),
});

export type Settings = z.output<typeof optionsSchema>;

/** Fills in the defaults, or throws an error that names the invalid option. */
export function readOptions(options: VendureBackendOptions): Settings {
  const { data, error } = optionsSchema.safeParse(options);
  if (data) return data;
  const messages = error.issues.map(({ path, message }) => [...path, message].join(': '));
  throw new Error(`createVendureBackend: ${messages.join('; ')}`);
}
