import type { Request } from 'express';
import { ipKeyGenerator } from 'express-rate-limit';

/** The network address to count a request against. One household has a whole range in IPv6. */
export function clientAddressOf(request: Request): string {
  return ipKeyGenerator(request.ip ?? '');
}
