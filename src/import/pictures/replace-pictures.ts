import type { SourceProduct } from '../../commerce/catalog-source.ts';
import { isPictureUrl } from '../../commerce/sanitize-html.ts';
import { toGallery } from '../product-draft.ts';

// Sanitised HTML has the source as an image's first attribute.
const IMAGE_SOURCE = /(?<=<img src=")[^"]+/g;

/** All that a product names as a picture. Those of its SKUs are in its gallery. */
export function listPictures({ images, descriptionHtml }: SourceProduct): string[] {
  return [...images.map(({ url }) => url), ...(descriptionHtml.match(IMAGE_SOURCE) ?? [])];
}

/** The product with its pictures' new URLs. Of those that have none, a URL stays and a path goes. */
export function replacePictures(
  product: SourceProduct,
  urls: Map<string, string | null>,
): SourceProduct {
  const urlOf = (old: string) => urls.get(old) ?? (isPictureUrl(old) ? old : null);
  const skus = product.skus.map((sku) => ({
    ...sku,
    imageUrl: sku.imageUrl && urlOf(sku.imageUrl),
  }));
  const pictures = product.images.flatMap(({ url: old, alt }) => {
    const url = urlOf(old);
    return url ? { url, alt } : [];
  });
  const descriptionHtml = product.descriptionHtml.replace(IMAGE_SOURCE, (old) => urlOf(old) ?? old);
  return { ...product, descriptionHtml, skus, images: toGallery(pictures, skus) };
}
