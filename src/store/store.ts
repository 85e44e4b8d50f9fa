import type { ApiError } from '../commerce/store-api.ts';
import type { Delta, State } from './state.ts';
import type { TopicBus } from './topics.ts';

/**
 * The endpoints by name, each as `{ payload, json }`. An endpoint adds itself:
 * `declare module 'awning' { interface Endpoints { getWeather: { payload: ...; json: ... } } }`.
 */
export interface Endpoints {}

/** The actions by name, each as `{ payload, json }`. An action adds itself, as an endpoint does. */
export interface Actions {}

export type PayloadOf<Signature> = Signature extends { payload: infer Payload }
  ? Payload
  : undefined;
export type JsonOf<Signature> = Signature extends { json: infer Json } ? Json : unknown;

type PayloadArgument<Signature> =
  undefined extends PayloadOf<Signature>
    ? [payload?: PayloadOf<Signature>]
    : [payload: PayloadOf<Signature>];

/** The result of an action or an endpoint call. */
export type Result<Json = unknown> =
  { ok: true; json: Json; delta: Delta } | { ok: false; error: ApiError };

/** What widgets, fetchers and subscribers work with. Safe to destructure; no call rejects. */
export interface Store extends TopicBus {
  /** Dispatches an action, loading it first if need be, and waits for its saga. */
  action: <Type extends keyof Actions>(
    type: Type,
    ...payload: PayloadArgument<Actions[Type]>
  ) => Promise<Result<JsonOf<Actions[Type]>>>;
  /** Calls an endpoint and merges its delta into the state. */
  endpoint: <Name extends keyof Endpoints>(
    name: Name,
    ...payload: PayloadArgument<Endpoints[Name]>
  ) => Promise<Result<JsonOf<Endpoints[Name]>>>;
  getState: () => State;
}

/** An action or an endpoint call whose name is known only at run time. */
export type Call = (name: string, payload?: unknown) => Promise<Result>;

/** The one place where run-time names take on the types that plug-ins declare for them. */
export function toStore(
  store: TopicBus & { action: Call; endpoint: Call; getState: () => State },
): Store {
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion
  return store as Store;
}

/** A failed result. Status 0 says that no server gave it. */
export function failure(errorCode: string, message: string, status = 0): Result<never> {
  return { ok: false, error: { errorCode, message, status } };
}
