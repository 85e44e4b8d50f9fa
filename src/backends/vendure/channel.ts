import { z } from 'zod';
import type { Settings } from './options.ts';
import { callShopApi, onError, operation } from './shop-api.ts';

const channelSchema = z.object({
  id: z.string(),
  defaultLanguageCode: z.string(),
  availableLanguageCodes: z.array(z.string()).nullable(),
  availableCurrencyCodes: z.array(z.string()),
  pricesIncludeTax: z.boolean(),
});

/** How the Vendure channel is set up. */
export interface Channel extends z.output<typeof channelSchema> {
  /** Whether a search can ask for what is in stock. */
  indexesStock: boolean;
}

const CHANNEL = operation(
  `query Channel {
    activeChannel {
      id defaultLanguageCode availableLanguageCodes availableCurrencyCodes pricesIncludeTax
    }
  }`,
  { activeChannel: channelSchema },
);

// The schema has `inStock` only if stock is indexed, and introspection may be off.
const STOCK_PROBE = operation(
  'query StockProbe { search(input: { inStock: true }) @skip(if: true) { totalItems } }',
  {},
);

/** The ids of Vendure's two stock strategies: a 32-bit number, or a UUID. */
const ID_SHAPES = [/^[1-9]\d{0,8}$|^1\d{9}$/, /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/];

export async function loadChannel(settings: Settings): Promise<Channel> {
  const [{ data }, indexesStock] = await Promise.all([
    callShopApi(settings, {}, CHANNEL),
    callShopApi(settings, {}, STOCK_PROBE).then(
      () => true,
      onError('GRAPHQL_VALIDATION_FAILED', false),
    ),
  ]);
  return { ...data.activeChannel, indexesStock };
}

/** Vendure's database may answer a malformed id with an error, which would pass for an outage. */
export function couldBeId(channel: Channel, id: string): boolean {
  return (ID_SHAPES.find((shape) => shape.test(channel.id)) ?? /^[\w=+/-]+$/).test(id);
}

/** The channel's nearest language: `pt_BR` for `pt-BR`, else `pt`, else its default. */
export function languageFor(channel: Channel, locale: string): string {
  const { language, script, region } = new Intl.Locale(locale).maximize();
  const nearest = [`${language}_${region}`, `${language}_${script}`, language].find((code) =>
    channel.availableLanguageCodes?.includes(code),
  );
  return nearest ?? channel.defaultLanguageCode;
}
