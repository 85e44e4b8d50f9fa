import type { ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { listen } from '../support/in-process-shop.ts';

/** Answers in Vendure's place. `forward` has Vendure carry the call out, and gives its answer. */
type Fault = (response: ServerResponse, forward: () => Promise<Response>) => unknown;

/** Stands between Awning and Vendure, to count calls and to spoil some. */
export async function startRelay(vendureUrl: string) {
  const calls: string[] = [];
  const tokens = new Set<string>();
  let faults: { operations: RegExp; fault: Fault; times: number }[] = [];

  const server = await listen((request, response) => {
    void text(request).then(async (body) => {
      const name = /^\w+ (\w+)/.exec(JSON.parse(body).query)[1];
      calls.push(name);
      const { authorization = '', 'vendure-token': channel = '' } = request.headers;
      const headers = {
        'content-type': 'application/json',
        authorization,
        'vendure-token': String(channel),
      };
      const forward = () =>
        fetch(new URL(request.url, vendureUrl), { method: 'POST', headers, body });
      const spoiled = faults.find(({ operations, times }) => times > 0 && operations.test(name));
      if (spoiled) {
        spoiled.times -= 1;
        return spoiled.fault(response, forward);
      }
      const answer = await forward();
      const token = answer.headers.get('vendure-auth-token');
      if (token) tokens.add(token);
      response.writeHead(answer.status, token ? { 'vendure-auth-token': token } : {});
      response.end(await answer.text());
    });
  });

  return {
    url: `${server.url}/shop-api`,
    close: () => server.close(),
    /** The names of the operations since the last time that this was asked. */
    takeCalls: () => calls.splice(0),
    /** Every session token that Vendure has given. */
    tokens,
    spoil: (operations: RegExp, fault: Fault, times = Infinity) =>
      void faults.push({ operations, fault, times }),
    mend: () => void (faults = []),
  };
}
