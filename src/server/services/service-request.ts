import { z } from 'zod';
import type { Loader } from '../../plugin/registry.ts';
import type { Endpoint, EndpointRequest } from '../../store/endpoint.ts';
import { exposureOf } from '../../store/endpoint-oauth.ts';
import { TIMEOUT_MS } from '../../store/transport.ts';
import { credentialsSchema, tokenSchema, type Credentials } from './credentials.ts';

type Endpoints = Loader<{ default: Endpoint }>;

/** An endpoint's request, with what only the server may know of it. */
export interface ServiceRequest extends EndpointRequest {
  endpoint?: string;
  credentials?: Credentials;
}

const timeoutSchema = z
  .number()
  .refine((ms) => ms >= 1 && ms <= TIMEOUT_MS, `must be from 1 to ${TIMEOUT_MS}`)
  .optional();

/** Has endpoints make a `ServiceRequest`. Done here, it costs a shopper's browser no code. */
export function withCredentials(endpoints: Endpoints): Endpoints {
  return {
    ...endpoints,
    load: async (name) => ({ default: adapt(name, (await endpoints.load(name)).default) }),
  };
}

function adapt(name: string, endpoint: Endpoint): Endpoint {
  const exposure = exposureOf(name, endpoint);
  if (exposure) throw new Error(exposure);

  function check<Value>(key: string, schema: z.ZodType<Value>, value: unknown): Value {
    const { data, error, success } = schema.safeParse(value);
    if (success) return data;
    const messages = error.issues.map(
      ({ path, message }) => `${[key, ...path].join('.')}: ${message}`,
    );
    throw new Error(`The endpoint "${name}": ${messages.join('; ')}.`);
  }

  return {
    ...endpoint,
    request(payload, state, secrets): ServiceRequest {
      const request = endpoint.request(payload, state, secrets);
      check('timeoutMs', timeoutSchema, request.timeoutMs);
      if (!endpoint.oauth) return { ...request, endpoint: name };
      const oauth = endpoint.oauth(secrets);
      const schema = 'token' in oauth ? tokenSchema : credentialsSchema;
      return {
        ...request,
        endpoint: name,
        credentials: check<Credentials>('oauth', schema, oauth),
      };
    },
  };
}
