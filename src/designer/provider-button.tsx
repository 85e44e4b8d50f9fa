import type { ReactNode } from 'react';
import type { SignInRefusal, SignInWays } from '../admin-api/admin-api.ts';

type Provider = NonNullable<SignInWays['provider']>;

function refusalsOf({ name }: Provider): Record<SignInRefusal, string> {
  return {
    unavailable: `${name} cannot be reached just now. Try again in a moment.`,
    expired: 'That sign-in took too long, or began in another browser. Try again.',
    denied: `The sign-in was cancelled, or ${name} did not allow it.`,
    failed: `Signing in with ${name} did not work. Try again. If it keeps failing, the shop’s log has the cause.`,
    unverified: `${name} has not verified your e-mail address. Verify it there, and try again.`,
    notStaff: `The address that you use with ${name} is not on this shop’s staff. Ask the owner to add it, or switch accounts at ${name}.`,
    otherIdentity: `Your address belongs to another ${name} account in this shop. Ask the owner to reset your access.`,
  };
}

/** The words for the refusal that the server has named in the page's address. */
export function explainRefusal(provider: Provider, refusal: string | null): string | undefined {
  return Object.entries(refusalsOf(provider)).find(([code]) => code === refusal)?.[1];
}

/** Leads to the provider, and from there back to this page. */
export function ProviderButton({ name, url, isOnly }: Provider & { isOnly: boolean }): ReactNode {
  const query = new URLSearchParams(location.search);
  for (const spent of ['refused', 'setup']) query.delete(spent);
  const returnTo = `${location.pathname}?${query}`;
  return (
    <a
      className={isOnly ? 'button button--primary' : 'button'}
      href={`${url}?${new URLSearchParams({ returnTo })}`}
    >
      Continue with {name}
    </a>
  );
}
