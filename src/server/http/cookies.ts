import { parse } from 'cookie';
import type { CookieOptions, Request } from 'express';

export function readCookie(request: Request, name: string): string | undefined {
  const { cookie } = request.headers;
  // Most of ours are absent from most requests, whose other cookies may run to kilobytes.
  return cookie?.includes(name) ? parse(cookie)[name] : undefined;
}

/** No script can read Awning's cookies, and no other site can have them sent with a change. */
export function cookieOptions(request: Request): CookieOptions {
  return { httpOnly: true, sameSite: 'lax', secure: request.secure, path: '/' };
}
