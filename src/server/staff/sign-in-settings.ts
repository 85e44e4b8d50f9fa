import { z } from 'zod';

/** An OpenID Connect provider, at which the shop is registered as a web application. */
export interface OpenIdOptions {
  /** Such as `https://accounts.google.com`. The default is `AWNING_OIDC_ISSUER`. */
  issuer?: string;
  /** The default is `AWNING_OIDC_CLIENT_ID`. */
  clientId?: string;
  /** The default is `AWNING_OIDC_CLIENT_SECRET`. */
  clientSecret?: string;
  /** What the button calls it. The default is `AWNING_OIDC_NAME`, else the issuer's host. */
  name?: string;
  /**
   * Trusts an address that comes with no `email_verified`. Only for a provider whose users cannot
   * choose their own. The default is `AWNING_OIDC_TRUST_EMAIL`, else false.
   */
  trustEmail?: boolean;
}

/** How staff sign in to the Design page. */
export interface StaffSignInOptions {
  openId?: OpenIdOptions;
  /** False leaves only the provider. The default is `AWNING_PASSWORD_SIGN_IN`, else true. */
  passwords?: boolean;
}

/** A provider's checked settings, with the origin that it sends staff back to. */
export type OpenIdSettings = Required<OpenIdOptions> & { origin: string };

/** The ways in that a shop has. There is at least one. */
export interface SignInSettings {
  passwords: boolean;
  openId: OpenIdSettings | undefined;
}

const text = (max: number) =>
  z.string('is not set').trim().min(1, 'is empty').max(max, `must have at most ${max} characters`);
const toggle = z.union([z.boolean(), z.stringbool()], 'must be "on" or "off"');
const issuerSchema = text(2000).refine(
  isIssuer,
  'must be an https URL such as "https://id.example.com", with no query and no "/.well-known/"',
);

function isIssuer(address: string): boolean {
  if (!URL.canParse(address) || /[?#@]|\/\.well-known\//.test(address)) return false;
  const { protocol, hostname } = new URL(address);
  const isLoopback = ['localhost', '127.0.0.1', '[::1]'].includes(hostname);
  return protocol === 'https:' || (protocol === 'http:' && isLoopback);
}

/** An option of `server.ts`, else its variable. */
function read<Value>(key: string, option: unknown, variable: string, schema: z.ZodType<Value>) {
  const result = schema.safeParse(option ?? (process.env[variable] || undefined));
  if (result.success) return result.data;
  const [{ message } = result.error] = result.error.issues;
  throw new Error(`${variable} (or staffSignIn.${key} in server.ts): ${message}.`);
}

/** Checks the settings, and throws for bad ones. It asks the provider nothing: that may be down. */
export function readSignInSettings(
  options: StaffSignInOptions = {},
  origin: string | undefined,
): SignInSettings {
  const variable = 'AWNING_PASSWORD_SIGN_IN';
  const passwords = read('passwords', options.passwords, variable, toggle.default(true));
  const openId = readOpenId(options.openId ?? {}, origin);
  if (passwords || openId) return { passwords, openId };
  throw new Error(
    'Password sign-in is off and there is no OpenID provider, so nobody could sign in. ' +
      'Set AWNING_OIDC_ISSUER, or turn passwords on.',
  );
}

function readOpenId(options: OpenIdOptions, origin?: string): OpenIdSettings | undefined {
  const own = <Value>(key: keyof OpenIdOptions, suffix: string, schema: z.ZodType<Value>): Value =>
    read(`openId.${key}`, options[key], `AWNING_OIDC_${suffix}`, schema);
  const { issuer: given, clientId, clientSecret } = options;
  const { AWNING_OIDC_ISSUER, AWNING_OIDC_CLIENT_ID, AWNING_OIDC_CLIENT_SECRET } = process.env;
  const variables = [AWNING_OIDC_ISSUER, AWNING_OIDC_CLIENT_ID, AWNING_OIDC_CLIENT_SECRET];
  if (![given, clientId, clientSecret, ...variables].some(Boolean)) return undefined;

  const issuer = own('issuer', 'ISSUER', issuerSchema);
  const settings = {
    issuer,
    clientId: own('clientId', 'CLIENT_ID', text(2000)),
    clientSecret: own('clientSecret', 'CLIENT_SECRET', text(2000)),
    name: own('name', 'NAME', text(40).default(new URL(issuer).hostname)),
    trustEmail: own('trustEmail', 'TRUST_EMAIL', toggle.default(false)),
  };
  if (origin) return { ...settings, origin: new URL(origin).origin };
  throw new Error(
    'An OpenID provider must be told where to send staff back to. ' +
      'Set AWNING_ORIGIN, or the first site\'s "origin", such as "https://shop.example".',
  );
}
