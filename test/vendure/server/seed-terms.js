import * as vendure from '@vendure/core';

const COUNTRIES = 'US CA AU CH AE AT BE DE ES FR GB IT JP NL'.split(' ');
const LANGUAGES = ['en', 'de', 'ja', 'ar'];

/** One of Vendure's configurable operations. */
export function operation(code, values = {}) {
  const entries = Object.entries(values);
  return {
    code,
    arguments: entries.map(([name, value]) => ({ name, value: JSON.stringify(value) })),
  };
}

const named = (...names) => names.map((name, index) => ({ languageCode: LANGUAGES[index], name }));

/** Gives the channel the reference store's languages, currencies and countries, and one tax rate. */
export async function seedChannel(app, context) {
  const memberIds = [];
  for (const code of COUNTRIES) {
    const country = { code, enabled: true, translations: named(code) };
    memberIds.push((await app.get(vendure.CountryService).create(context, country)).id);
  }
  const zone = await app.get(vendure.ZoneService).create(context, { name: 'World', memberIds });
  const category = await app
    .get(vendure.TaxCategoryService)
    .create(context, { name: 'Goods', isDefault: true });
  const rate = { name: 'VAT', enabled: true, value: 19, categoryId: category.id, zoneId: zone.id };
  await app.get(vendure.TaxRateService).create(context, rate);
  await app
    .get(vendure.GlobalSettingsService)
    .updateSettings(context, { availableLanguages: LANGUAGES });
  await app.get(vendure.ChannelService).update(context, {
    id: context.channelId,
    availableLanguageCodes: LANGUAGES,
    availableCurrencyCodes: ['USD', 'EUR', 'JPY'],
    pricesIncludeTax: true,
    defaultTaxZoneId: zone.id,
    defaultShippingZoneId: zone.id,
  });
  return { taxCategoryId: category.id };
}

/** The reference store's shipping methods, its invoice and its coupons. */
export async function seedTerms(app, context) {
  const ship = (code, translations, prices, freeFrom = {}) =>
    app.get(vendure.ShippingMethodService).create(context, {
      code,
      translations,
      fulfillmentHandler: 'manual-fulfillment',
      checker: operation('default-shipping-eligibility-checker', { orderMinimum: 0 }),
      calculator: operation('by-currency', { prices, freeFrom }),
    });
  await ship(
    'standard',
    named('Standard shipping', 'Standardversand', '通常配送', 'شحن عادي'),
    { USD: 6, EUR: 6, JPY: 900 },
    { USD: 100, EUR: 100, JPY: 15_000 },
  );
  const express = named('Express shipping', 'Expressversand', '速達配送', 'شحن سريع');
  await ship('express', express, { USD: 18, EUR: 17, JPY: 2700 });

  await app.get(vendure.PaymentMethodService).create(context, {
    code: 'invoice',
    enabled: true,
    translations: named('Invoice', 'Rechnung', '請求書払い', 'فاتورة'),
    handler: operation('invoice'),
  });

  const coupon = (couponCode, action, limits = {}) =>
    app.get(vendure.PromotionService).createPromotion(context, {
      couponCode,
      enabled: true,
      translations: named(couponCode),
      conditions: [],
      actions: [action],
      ...limits,
    });
  const tenPercentOff = operation('order_percentage_discount', { discount: 10 });
  await coupon('WELCOME10', tenPercentOff);
  await coupon('FREESHIP', operation('free_shipping'));
  await coupon('BYGONE', tenPercentOff, { endsAt: new Date('2020-01-01') });
}
