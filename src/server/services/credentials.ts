import { z } from 'zod';

const NOT_SET = 'is not set';
const text = z.string(NOT_SET).min(1, NOT_SET).max(2000);

/** A token that can stand in a header. */
export const accessTokenSchema = z
  .string(NOT_SET)
  .regex(/^[!-~]{1,16000}$/, 'must have 1 to 16,000 ASCII characters, and no space');

const header = z
  .string()
  .regex(/^[\w-]{1,100}$/, 'must be the name of a header')
  .default('authorization');

/** The `oauth` of an endpoint that was given a token. */
export const tokenSchema = z.strictObject({ token: accessTokenSchema, header });

/** The `oauth` of an endpoint that fetches its tokens. */
export const credentialsSchema = z.strictObject({
  tokenUrl: text.pipe(z.url({ protocol: /^https?$/, error: 'must be an http(s) URL' })),
  clientId: text,
  clientSecret: text,
  scope: text.optional(),
  parameters: z.record(text, text).optional(),
  sendSecretIn: z.enum(['header', 'body']).default('header'),
  header,
});

export type ClientCredentials = z.infer<typeof credentialsSchema>;
export type Credentials = ClientCredentials | z.infer<typeof tokenSchema>;

/** An `Authorization` header for a token request. OAuth escapes both parts, unlike plain HTTP. */
export function basicAuthorization(clientId: string, clientSecret: string): string {
  return `Basic ${btoa([clientId, clientSecret].map(encodeURIComponent).join(':'))}`;
}

/** Shorter texts turn up in an answer by chance, and are no secret anyway. */
const MIN_SECRET_LENGTH = 8;

/** An answer less a secret that it repeats, as one that echoes the request's headers does. */
export function withoutSecret(json: unknown, secret: string): unknown {
  const written = JSON.stringify(json);
  const sought = JSON.stringify(secret).slice(1, -1);
  if (secret.length < MIN_SECRET_LENGTH || !written.includes(sought)) return json;
  return JSON.parse(written.replaceAll(sought, '[hidden]'));
}
