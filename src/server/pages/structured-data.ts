import type { StockStatus } from '../../commerce/catalog.ts';
import type { Product } from '../../commerce/store-api.ts';
import { withBasePath } from '../../layout/site.ts';
import type { RequestContext } from '../request/request-context.ts';
import { isProduct, type Subject } from './subject.ts';

const SCHEMA = 'https://schema.org';

const AVAILABILITY: Record<StockStatus, string> = {
  IN_STOCK: 'InStock',
  LOW_STOCK: 'LimitedAvailability',
  BACKORDER: 'BackOrder',
  OUT_OF_STOCK: 'OutOfStock',
};

/** The JSON-LD of a product's or a collection's page. */
export function structuredData(
  { origin, siteLocale }: RequestContext,
  { item, trails }: Subject,
): object[] {
  const urlOf = (path: string): string =>
    path.startsWith('/') ? origin + withBasePath(siteLocale.basePath, path) : path;
  const crumbs = [
    { displayName: siteLocale.site.name, route: '/' },
    ...(trails[0] ?? []),
    ...(isProduct(item) ? [item] : []),
  ];
  const breadcrumbs = {
    '@context': SCHEMA,
    '@type': 'BreadcrumbList',
    itemListElement: crumbs.map(({ displayName: name, route }, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      name,
      item: urlOf(route),
    })),
  };
  return isProduct(item) ? [productData(item, urlOf), breadcrumbs] : [breadcrumbs];
}

function productData(product: Product, urlOf: (path: string) => string): object {
  return {
    '@context': SCHEMA,
    '@type': 'Product',
    name: product.displayName,
    description: product.description || undefined,
    image: product.images.map(({ url }) => urlOf(url)),
    brand: product.brand ? { '@type': 'Brand', name: product.brand } : undefined,
    offers: product.childSKUs.map((sku) => ({
      '@type': 'Offer',
      sku: sku.code ?? sku.repositoryId,
      url: urlOf(`${product.route}?sku=${encodeURIComponent(sku.repositoryId)}`),
      price: sku.salePrice ?? sku.listPrice,
      priceCurrency: product.currencyCode,
      availability: `${SCHEMA}/${AVAILABILITY[sku.stockStatus]}`,
    })),
  };
}
