import { defineFetcher } from 'awning';
import { skusOnOffer } from './skus-on-offer';

export const fetchOffer = defineFetcher(
  async (store, { productId, sku }: { productId: string; sku?: string }) => {
    const result = await store.endpoint('getProduct', { productId });
    // A blog post may outlive its product. The widget then says so, which is not a failure.
    if (!result.ok) return result.error.status === 404 ? undefined : result;
    if (!sku || skusOnOffer(result.json, sku).length > 0) return result;
    const skus = result.json.childSKUs.map(({ code, repositoryId }) => code || repositoryId);
    throw new Error(`"${productId}" has no SKU "${sku}". Use one of ${skus.join(', ')}.`);
  },
);
