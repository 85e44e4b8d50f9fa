import { isIP } from 'node:net';
import { LOG_LEVELS, type LogLevel } from './monitoring/logger.ts';

const NAMED_NETWORKS = ['loopback', 'linklocal', 'uniquelocal'];

/** What the environment says of how to serve, checked. */
export interface Settings {
  /** Where the public finds the shop. A site may have its own. */
  origin: string | undefined;
  /** How many proxies there are, or their addresses. */
  trustProxy: number | string[] | false;
  corsOrigins: ReadonlySet<string>;
  elementOrigins: ReadonlySet<string>;
  /** Requests a minute from one address. */
  rateLimit: number | false;
  isPageCacheOn: boolean;
  metricsToken: string | undefined;
  logLevel: LogLevel;
}

/** The settings that `server.ts` may add to. */
interface OwnOrigins {
  corsOrigins?: string[];
  elementOrigins?: string[];
}

/** Reads the environment, and throws an error with a line for each invalid variable. */
export function readSettings(own: OwnOrigins, env = process.env): Settings {
  const problems: string[] = [];

  function attempt<Value>(where: string, text: string, parse: (text: string) => Value): Value[] {
    try {
      return [parse(text)];
    } catch (error) {
      problems.push(`${where}: ${error instanceof Error ? error.message : String(error)}`);
      return [];
    }
  }
  function read<Value>(name: string, parse: (text: string) => Value): Value | undefined {
    const text = env[name]?.trim();
    return text ? attempt(name, text, parse)[0] : undefined;
  }
  const origins = (option: keyof OwnOrigins, name: string): Set<string> =>
    new Set([
      ...(own[option] ?? []).flatMap((text) => attempt(`server.ts: ${option}`, text, toOrigin)),
      ...listOf(env[name] ?? '').flatMap((text) => attempt(name, text, toOrigin)),
    ]);

  const settings: Settings = {
    origin: read('AWNING_ORIGIN', toOrigin),
    trustProxy: read('AWNING_TRUST_PROXY', toProxies) ?? false,
    corsOrigins: origins('corsOrigins', 'AWNING_CORS_ORIGINS'),
    elementOrigins: origins('elementOrigins', 'AWNING_ELEMENT_ORIGINS'),
    rateLimit: read('AWNING_RATE_LIMIT', toRate) ?? 1200,
    isPageCacheOn: read('AWNING_PAGE_CACHE', toSwitch) ?? true,
    metricsToken: read('AWNING_METRICS_TOKEN', toSecret),
    logLevel: read('AWNING_LOG_LEVEL', toLogLevel) ?? 'info',
  };
  if (problems.length > 0) throw new Error(problems.join('\n'));
  return settings;
}

function listOf(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

function toOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const isWeb = url && /^https?:$/.test(url.protocol) && !text.includes('*');
  if (isWeb && url.href === `${url.origin}/`) return url.origin;
  const fix = isWeb
    ? `Write "${url.origin}".`
    : 'Name each one in full, with no wildcard, such as "https://blog.example.com".';
  throw new Error(`"${text}" is not an origin. ${fix}`);
}

function toProxies(text: string): number | string[] {
  if (/^\d$/.test(text)) return Number(text);
  const stray = listOf(text).find((each) => !NAMED_NETWORKS.includes(each) && !isNetwork(each));
  if (stray === undefined) return listOf(text);
  throw new Error(
    `"${stray}" is not a proxy's address. Give the number of proxies, such as 1, or their ` +
      'addresses, such as "loopback,10.0.0.0/8".',
  );
}

function isNetwork(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const version = isIP(address);
  return version !== 0 && Number(bits) >= 1 && Number(bits) <= (version === 4 ? 32 : 128);
}

function toSwitch(text: string): boolean {
  if (text === 'on' || text === 'off') return text === 'on';
  throw new Error(`"${text}" is neither "on" nor "off".`);
}

function toRate(text: string): number | false {
  if (text === 'off') return false;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new Error(`"${text}" is neither "off" nor a whole number of requests a minute.`);
}

function toSecret(text: string): string {
  if (/^[!-~]{16,500}$/.test(text)) return text;
  throw new Error('must be 16 to 500 characters with no space. Try "openssl rand -hex 24".');
}

function toLogLevel(text: string): LogLevel {
  const level = LOG_LEVELS.find((each) => each === text);
  if (level) return level;
  throw new Error(`"${text}" is not one of ${LOG_LEVELS.join(', ')}.`);
}
