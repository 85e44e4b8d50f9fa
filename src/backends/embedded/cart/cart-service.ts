import type { CartAddition, CartService } from '../../../commerce/cart.ts';
import { CommerceError } from '../../../commerce/commerce-error.ts';
import type { ShopperContext } from '../../../commerce/context.ts';
import type { Queries } from '../../../database/tables.ts';
import { checkQuantity } from '../../check-quantity.ts';
import { selectOfferedSkus, type OfferedSku } from '../catalog/offered-skus.ts';
import type { Engine } from '../checkout/engine.ts';
import { buyerOf, type Buyer } from './buyer.ts';
import { checkGrownCart, checkRaise } from './cart-rules.ts';
import { readCart, selectLines } from './read-cart.ts';
import { claimCart, putLine } from './stored-cart.ts';

/** Keeps carts in the database. Each change is one transaction, which a refusal rolls back. */
export function createCartService({ database: { read, write }, terms }: Engine): CartService {
  return {
    getCart: (context) => read(async (db) => readCart(db, terms, await buyerOf(db, context))),

    addLines: (context, additions) =>
      write(async (db) => {
        const buyer = await buyerOf(db, context);
        const cartId = await claimCart(db, buyer.ownerId);
        for (const addition of additions) {
          checkQuantity(addition.quantity);
          await addLine(db, cartId, await findSku(db, context, addition), addition.quantity);
        }
        return checkGrownCart(await readCart(db, terms, buyer));
      }),

    setQuantity: (context, lineId, quantity) =>
      write(async (db) => {
        checkQuantity(quantity);
        const buyer = await buyerOf(db, context);
        await claimCart(db, buyer.ownerId);
        const line = await findLine(db, buyer, lineId);
        const isRaise = quantity > line.quantity;
        if (isRaise) checkRaise(line, line.quantity, quantity);
        await db.updateTable('cart_lines').set({ quantity }).where('id', '=', lineId).execute();
        const cart = await readCart(db, terms, buyer);
        return isRaise ? checkGrownCart(cart) : cart;
      }),

    removeLine: (context, lineId) =>
      write(async (db) => {
        const buyer = await buyerOf(db, context);
        const cartId = await claimCart(db, buyer.ownerId);
        const { numDeletedRows } = await db
          .deleteFrom('cart_lines')
          .where('id', '=', lineId)
          .where('cart_id', '=', cartId)
          .executeTakeFirstOrThrow();
        if (numDeletedRows === 0n) throw lineNotFound();
        return readCart(db, terms, buyer);
      }),
  };
}

async function addLine(db: Queries, cartId: string, sku: OfferedSku, added: number): Promise<void> {
  const lines = db.selectFrom('cart_lines').where('cart_id', '=', cartId);
  const line = await lines.where('sku_id', '=', sku.id).select('quantity').executeTakeFirst();
  const inCart = line?.quantity ?? 0;
  checkRaise(sku, inCart, inCart + added);
  await putLine(db, cartId, sku.id, inCart + added);
}

async function findSku(
  db: Queries,
  context: ShopperContext,
  { productId, skuId }: CartAddition,
): Promise<OfferedSku> {
  const skus = selectOfferedSkus(db, context).where('skus.product_id', '=', productId);
  const sku = await skus.where('skus.id', '=', skuId).executeTakeFirst();
  if (sku) return sku;
  const sibling = await skus.limit(1).executeTakeFirst();
  if (!sibling) {
    const text = { id: 'productUnavailable' };
    throw new CommerceError('PRODUCT_NOT_FOUND', 'That product is not available.', { text });
  }
  const { name } = sibling;
  const text = { id: 'choiceUnavailable', values: { name } };
  throw new CommerceError('SKU_NOT_FOUND', `That choice of ${name} is not available.`, { text });
}

async function findLine(db: Queries, buyer: Buyer, lineId: string) {
  const line = await selectLines(db, buyer).where('cart_lines.id', '=', lineId).executeTakeFirst();
  if (!line) throw lineNotFound();
  return line;
}

function lineNotFound(): CommerceError {
  const text = { id: 'lineGone' };
  return new CommerceError('LINE_NOT_FOUND', 'That item is no longer in your cart.', { text });
}
