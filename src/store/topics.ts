import type { Order, Product, Sku } from '../commerce/store-api.ts';
import type { Page } from '../layout/page.ts';
import type { ReportError } from './report-error.ts';

/**
 * The topics by name, each with the type of its message. A workspace adds its own by interface
 * augmentation, and gives one a memory by ending its name in `.memory`.
 */
export interface Topics {
  /** The first page has come alive, or a navigation has ended. It has a memory. */
  pageChanged: Page;
  /** It has a memory. */
  productViewed: Product;
  skuSelected: { product: Product; sku: Sku };
  /** The cart has been fetched for the first time. It has a memory. */
  cartReady: Order;
  cartUpdated: Order;
  /** The lines that were added to, each with the quantity that was added. */
  itemsAdded: Pick<Order, 'items'> & { currencyCode: string };
  /** It has a memory. */
  searchResultsUpdated: { text: string; totalResults: number };
  orderSubmitted: Order & { id: string };
  signedIn: undefined;
  signedOut: undefined;
  profileUpdated: undefined;
  /** Whether the shopper allows analytics. It has a memory. */
  consentChanged: boolean;
  /** Opens the Popup stacks that have this name. */
  popupRequested: { name: string; productId?: string };
  /** A plug-in has failed. `source` names it. */
  errorReported: { error: unknown; source: string };
}

const WITH_MEMORY =
  /^(pageChanged|productViewed|cartReady|searchResultsUpdated|consentChanged)$|\.memory$/;

/** Whether a latecomer hears the topic's last message. */
export function hasMemory(topic: string): boolean {
  return WITH_MEMORY.test(topic);
}

/** Carries messages between plug-ins that know nothing of each other. */
export interface TopicBus {
  /** Tells the topic's listeners, at once. One that throws disturbs no other. */
  publish: <Name extends keyof Topics>(topic: Name, message: Topics[Name]) => void;
  /** Listens until the returned function is called. With a memory, it hears the last message first. */
  subscribe: <Name extends keyof Topics>(
    topic: Name,
    listener: (message: Topics[Name]) => void,
  ) => () => void;
}

type Listeners = { [Name in keyof Topics]?: Set<(message: Topics[Name]) => void> };

/** `overhear` is told of every message on every topic. */
export function createTopicBus(reportError: ReportError, overhear: TopicBus['publish']): TopicBus {
  const listeners: Listeners = {};
  const memory: { [Name in keyof Topics]?: [message: Topics[Name]] } = {};

  function tell<Message>(
    topic: string,
    listener: (message: Message) => void,
    message: Message,
  ): void {
    try {
      listener(message);
    } catch (error) {
      reportError(error, `a listener to ${topic}`);
    }
  }

  function listenersOf<Name extends keyof Topics>(
    topic: Name,
  ): Set<(message: Topics[Name]) => void> {
    const own: { [Key in Name]?: Set<(message: Topics[Key]) => void> } = listeners;
    return (own[topic] ??= new Set());
  }

  return {
    publish(topic, message) {
      if (hasMemory(topic)) Object.assign(memory, { [topic]: [message] });
      for (const listener of new Set(listenersOf(topic))) tell(topic, listener, message);
      overhear(topic, message);
    },
    subscribe(topic, listener) {
      listenersOf(topic).add(listener);
      const last = memory[topic];
      if (last) tell(topic, listener, last[0]);
      return () => void listenersOf(topic).delete(listener);
    },
  };
}
