import { z } from 'zod';
import type { Currency, List } from '../../commerce/store-api.ts';
import { HttpError } from '../http/http-error.ts';
import { noInput } from '../http/parse-input.ts';
import { defineRoute, type Route } from './route.ts';

/** By locale and code. Only a site's own are ever asked for. */
const names = new Map<string, string | undefined>();

function presentCurrency(currencyCode: string, locale: string): Currency {
  const key = `${locale} ${currencyCode}`;
  if (!names.has(key))
    names.set(key, new Intl.DisplayNames(locale, { type: 'currency' }).of(currencyCode));
  return { currencyCode, displayName: names.get(key) ?? currencyCode };
}

export const currencyRoutes: Route[] = [
  defineRoute({
    method: 'GET',
    path: 'currencies',
    input: noInput,
    async handle(_, { requestContext: { currencies }, context }): Promise<List<Currency>> {
      const items = currencies.map((code) => presentCurrency(code, context.locale));
      return { items, totalResults: items.length, offset: 0, limit: items.length };
    },
  }),

  defineRoute({
    method: 'PUT',
    path: 'currencies/current',
    input: z.object({ currencyCode: z.string() }),
    async handle({ currencyCode }, { requestContext, context }): Promise<Currency> {
      if (!requestContext.currencies.includes(currencyCode)) {
        const message = `currencyCode: must be one of ${requestContext.currencies.join(', ')}`;
        throw new HttpError(400, 'INVALID_REQUEST', message);
      }
      requestContext.chooseCurrency(currencyCode);
      return presentCurrency(currencyCode, context.locale);
    },
  }),
];
