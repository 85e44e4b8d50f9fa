import type { PlacedOrder } from './checkout.ts';
import type { Paged, Paging } from './context.ts';

/** An order as staff see it. */
export interface ManagedOrder extends PlacedOrder {
  /** The states that staff may move it to. */
  nextStates: PlacedOrder['state'][];
  /** What has happened to it, oldest first. */
  events: { at: string; text: string }[];
}

/** Which orders to list. All the given filters must match. */
export interface OrderQuery extends Paging {
  /** Words to find in the order's id, or in its buyer's name or e-mail address. */
  text?: string;
  state?: PlacedOrder['state'];
  /** The id of an order. Unlike an offset, it keeps its place while new orders come in. */
  olderThan?: string;
}

/** Every shopper's orders, for staff. */
export interface OrderDesk {
  /** Newest first. */
  listOrders(query: OrderQuery): Promise<Paged<ManagedOrder>>;
  getOrder(orderId: string): Promise<ManagedOrder | null>;
  /** Moving an order to the state that it is in changes nothing. */
  moveOrder(orderId: string, state: PlacedOrder['state'], staffName: string): Promise<ManagedOrder>;
}
