import * as vendure from '@vendure/core';
import { operation } from './seed-terms.js';

/** Vendure's translations of something whose own fields are English. */
function translate(item, textsOf) {
  const versions = Object.entries({ en: item, ...item.translations });
  return versions.map(([languageCode, texts]) => ({ languageCode, ...textsOf(texts) }));
}

/** Vendure counts hundredths, of a yen too, and has no sale prices. */
function priceIn(currencyCode, { prices }) {
  const { listPrice, salePrice } = prices[currencyCode];
  return (salePrice ?? listPrice) * (currencyCode === 'JPY' ? 100 : 1);
}

const codeOf = (text) => text.toLowerCase().replaceAll(/\W+/g, '-');

/** Writes Awning's demo catalog. Each option is also a facet, which is what Vendure searches by. */
export async function seedCatalog(app, context, { products, collections }, { taxCategoryId }) {
  const importer = app.get(vendure.FastImporterService);
  await importer.initialize();
  const assets = app.get(vendure.TransactionalConnection).getRepository(context, vendure.Asset);
  const made = new Map();
  async function once(key, make) {
    if (!made.has(key)) made.set(key, await make());
    return made.get(key);
  }

  const assetOf = (url) =>
    once(url, async () => {
      const file = { type: 'IMAGE', mimeType: 'image/svg+xml', fileSize: 0 };
      const source = url.split('/').at(-1);
      const asset = { ...file, source, preview: source, channels: [context.channel] };
      return (await assets.save(new vendure.Asset(asset))).id;
    });

  async function addOption(product, productId, name, value) {
    const names = translate(product, ({ options }) => ({ name: options?.[name].name ?? name }));
    const group = { code: codeOf(name), translations: names };
    const option = {
      code: codeOf(value),
      translations: translate(product, ({ options }) => ({
        name: options?.[name].values[value] ?? value,
      })),
    };
    const productOptionGroupId = await once(`${product.id} ${name}`, async () => {
      const id = await importer.createProductOptionGroup(group);
      await importer.addOptionGroupToProduct(productId, id);
      return id;
    });
    const facet = await once(name, () =>
      app.get(vendure.FacetService).create(context, { ...group, isPrivate: false }),
    );
    const facetValue = await once(`${name} ${value}`, () =>
      app.get(vendure.FacetValueService).create(context, facet, option),
    );
    const optionId = await once(`${product.id} ${name} ${value}`, () =>
      importer.createProductOption({ ...option, productOptionGroupId }),
    );
    return { optionId, facetValueId: facetValue.id };
  }

  async function addVariant(product, productId, sku) {
    const options = [];
    for (const [index, name] of product.optionNames.entries())
      options.push(await addOption(product, productId, name, sku.optionValues[index]));
    const id = await importer.createProductVariant({
      productId,
      taxCategoryId,
      sku: sku.code,
      price: priceIn('USD', sku),
      stockOnHand: sku.stock,
      trackInventory: sku.backorder ? 'FALSE' : 'TRUE',
      featuredAssetId: await assetOf(sku.imageUrl),
      optionIds: options.map(({ optionId }) => optionId),
      facetValueIds: options.map(({ facetValueId }) => facetValueId),
      translations: translate(product, ({ name }) => ({ name })),
    });
    for (const code of ['EUR', 'JPY']) {
      await app
        .get(vendure.ProductVariantService)
        .createOrUpdateProductVariantPrice(
          context,
          id,
          priceIn(code, sku),
          context.channelId,
          code,
        );
    }
  }

  const productIds = new Map();
  for (const product of products) {
    const assetIds = [];
    for (const { url } of product.images) assetIds.push(await assetOf(url));
    const id = await importer.createProduct({
      assetIds,
      featuredAssetId: assetIds[0],
      // Vendure's dashboard suggests a slug for each language, so real shops have several.
      translations: translate(product, (texts) => ({
        name: texts.name,
        slug: texts === product ? product.id : `${product.id}-translated`,
        description: texts.descriptionHtml.replace('<p>', `<p>${texts.summary} `),
      })),
    });
    productIds.set(product, id);
    for (const sku of product.skus) await addVariant(product, id, sku);
  }

  const collectionIds = new Map();
  for (const collection of collections) {
    const own = collections.filter(({ id, parentId }) => [id, parentId].includes(collection.id));
    const held = products.filter((each) => own.some(({ id }) => each.collectionIds.includes(id)));
    const { id } = await app.get(vendure.CollectionService).create(context, {
      parentId: collectionIds.get(collection.parentId),
      featuredAssetId: await assetOf(held[0].images[0].url),
      filters: [
        operation('product-id-filter', {
          productIds: held.map((product) => productIds.get(product)),
          combineWithAnd: true,
        }),
      ],
      translations: translate(collection, ({ name, description }) => ({
        name,
        slug: collection.id,
        description: `<p>${description}</p>`,
      })),
    });
    collectionIds.set(collection.id, id);
  }
}
