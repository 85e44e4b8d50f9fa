interface TokenHeader {
  /** The header that carries `Bearer <token>`. The default is `Authorization`. */
  header?: string;
}

interface ClientCredentials extends TokenHeader {
  /** Where the credentials are traded for a token. */
  tokenUrl: string | undefined;
  clientId: string | undefined;
  clientSecret: string | undefined;
  /** Scopes, with spaces between them. */
  scope?: string;
  /** More fields of the token request, such as `audience` or `resource`. */
  parameters?: Record<string, string>;
  /** The default is `header`: HTTP Basic authentication. */
  sendSecretIn?: 'header' | 'body';
}

interface GivenToken extends TokenHeader {
  token: string | undefined;
}

/**
 * How an endpoint authenticates to a service: by client credentials, or by a token that it was
 * given. A value may come straight from `process.env`; if it is not set, the call fails and says so.
 */
export type OAuth = ClientCredentials | GivenToken;

/** What is wrong with an endpoint whose credentials would be sent to browsers with its code. */
export function exposureOf(
  name: string,
  { oauth, serverOnly }: { oauth?: unknown; serverOnly?: boolean },
): string | undefined {
  if (!oauth || serverOnly) return undefined;
  return `The endpoint "${name}" has "oauth", so it must stay out of browsers. Add "serverOnly: true".`;
}
