import type { Loader } from '../plugin/registry.ts';
import type { Endpoint, EndpointRequest } from '../store/endpoint.ts';
import type { Endpoints, JsonOf, PayloadOf } from '../store/store.ts';
import type { Transport } from '../store/transport.ts';

class Refusal {
  constructor(readonly json: { status: number; errorCode: string; message: string }) {}
}

/** A stubbed error response, in the store API's format. */
export function refusal(status: number, errorCode: string, message: string): Refusal {
  return new Refusal({ status, errorCode, message });
}

/** A test spells out only the fields that it needs. */
type Sketch<Value> = Value extends object ? { [Key in keyof Value]?: Sketch<Value[Key]> } : Value;
type Answer<Signature> = Sketch<JsonOf<Signature>> | Refusal;

/** By endpoint: its JSON response, a `refusal`, or a function from the payload to either. */
export type Responses = {
  [Name in keyof Endpoints]?:
    | Answer<Endpoints[Name]>
    | ((
        payload: PayloadOf<Endpoints[Name]>,
      ) => Answer<Endpoints[Name]> | Promise<Answer<Endpoints[Name]>>);
};

/** A call that an endpoint has made. */
export interface EndpointCall {
  endpoint: string;
  payload: unknown;
  request: EndpointRequest;
}

interface Stubs {
  endpoints: Loader<{ default: Endpoint }>;
  transport: Transport;
  calls: EndpointCall[];
}

/** The real endpoints with the network taken away: each request gets its endpoint's response. */
export function stubEndpoints(
  real: Loader<{ default: Endpoint }>,
  responses: Responses,
  onUnstubbed: (error: Error) => void,
): Stubs {
  const calls: EndpointCall[] = [];

  async function load(name: string): Promise<{ default: Endpoint }> {
    const { default: endpoint } = await real.load(name);
    const request: Endpoint['request'] = (payload, state, secrets) => {
      const made = { ...endpoint.request(payload, state, secrets) };
      calls.push({ endpoint: name, payload, request: made });
      return made;
    };
    return { default: { ...endpoint, request } };
  }

  const transport: Transport = async (request) => {
    const { endpoint = '', payload } = calls.find((call) => call.request === request) ?? {};
    if (!Object.hasOwn(responses, endpoint)) {
      const error = new Error(
        `The endpoint "${endpoint}" was called. Give its answer in "responses".`,
      );
      onUnstubbed(error);
      throw error;
    }
    const stub: unknown = Reflect.get(responses, endpoint);
    const answer: unknown = typeof stub === 'function' ? await stub(payload) : stub;
    if (answer instanceof Refusal) return { status: answer.json.status, json: answer.json };
    return { status: 200, json: JSON.parse(JSON.stringify(answer ?? null)) };
  };

  return { endpoints: { ...real, load }, transport, calls };
}
