// Describes the store API from the validators of its routes.
import { z } from 'zod';
import { ownManifest } from '../lib/src/cli/own-package.js';
import { STORE_API } from '../lib/src/commerce/store-api.js';
import { STORE_ROUTES } from '../lib/src/server/store-api/call-api.js';
import { imageQuery } from '../lib/src/server/images/variant.js';

const text = { type: 'string' };
const json = (schema) => ({ 'application/json': { schema } });

const ERROR = {
  type: 'object',
  required: ['errorCode', 'message', 'status'],
  properties: {
    errorCode: text,
    message: text,
    status: { type: 'integer' },
    errors: { type: 'array', items: { type: 'object', properties: { path: text, message: text } } },
  },
};

const FILTERS = ['fields', 'exclude', 'filterKey'].map((name) => ({
  name,
  in: 'query',
  schema: text,
}));
const IMAGES = { method: 'GET', path: 'images', input: imageQuery };

function operationOf(route) {
  const { $schema: _, ...input } = z.toJSONSchema(route.input, { io: 'input' });
  const isRead = route.method === 'GET';
  const query = Object.entries((isRead && input.properties) || {}).map(([name, schema]) => ({
    name,
    in: 'query',
    required: input.required?.includes(name) ?? false,
    schema,
  }));
  const words = `${route.method.toLowerCase()}/${route.path.replace(':id', 'byId')}`;
  return {
    operationId: words.replaceAll(/\/(.)/g, (_match, letter) => letter.toUpperCase()),
    parameters: [
      ...(route.path.includes(':id')
        ? [{ name: 'id', in: 'path', required: true, schema: text }]
        : []),
      ...(route.headers ?? []).map((name) => ({
        name,
        in: 'header',
        required: true,
        schema: text,
      })),
      ...query,
      ...(route === IMAGES ? [] : FILTERS),
    ],
    ...(!isRead &&
      Object.keys(input).length > 0 && { requestBody: { required: true, content: json(input) } }),
    responses: {
      200: {
        description: 'Done',
        content: route === IMAGES ? { 'image/*': {} } : json({ type: 'object' }),
      },
      default: { description: 'Refused', content: json({ $ref: '#/components/schemas/Error' }) },
    },
  };
}

export function openApi() {
  const paths = {};
  for (const route of [...STORE_ROUTES, IMAGES]) {
    const operations = (paths[`/${route.path.replace(':id', '{id}')}`] ??= {});
    operations[route.method.toLowerCase()] = operationOf(route);
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Awning store API',
      version: ownManifest().version,
      description:
        'The shopper is known by a cookie. docs/reference/store-api.md describes the answers.',
    },
    servers: [{ url: STORE_API }],
    paths,
    components: { schemas: { Error: ERROR } },
  };
}
