// Spares the built server some of each render. It touches Awning's own code and Redux's alone: a
// workspace's code, ejected widgets and packs run in production as they do in development.
import path from 'node:path';
import { normalizePath, parseSync, Visitor, type Plugin } from 'vite';
import { OWN_ROOT } from '../own-package.ts';

/** These read `process.env`, which is slow, in every call. Bundled, they can read a constant. */
const REDUX = ['redux', 'react-redux', 'redux-saga', /^@redux-saga\//];
const REDUX_FILE = /\/node_modules\/(redux|react-redux|redux-saga|@redux-saga)\//;

const OWN_FOLDERS = ['src', 'plugins'].map(
  (name) => `${normalizePath(path.join(OWN_ROOT, name))}/`,
);

/** In Node 24 the plain form is as fast. */
const HAS_SLOW_SPREADS = parseInt(process.versions.node) < 24;

/** Stands for `null` until the bundle is written, since the bundler would drop `...null`. */
const NULL = '__AWNING_NULL__';

/** Tunes the server's build. What the code does is unchanged. */
export function fastServer(): Plugin {
  return {
    name: 'awning:fast-server',
    enforce: 'post',
    apply: ({ build }) => Boolean(build?.ssr),
    config: () => ({ ssr: { noExternal: REDUX } }),
    transform(code, id) {
      const isRedux = REDUX_FILE.test(id);
      const isOwn = OWN_FOLDERS.some((folder) => id.startsWith(folder));
      if (!(isRedux || isOwn) || !/\.(m?js|tsx?)$/.test(id)) return undefined;
      const constant = isRedux ? code.replaceAll('process.env.NODE_ENV', '"production"') : code;
      // Every line stays where it was, so stack traces still find their source.
      return { code: HAS_SLOW_SPREADS ? steadySpreads(constant, NULL) : constant, map: null };
    },
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk') file.code = file.code.replaceAll(NULL, 'null');
      }
    },
  };
}

/**
 * Turns `{ ...a, b }` into `{ ...null, ...a, b }`, which means the same. In Node 20 the first makes
 * a new hidden class every time. That fills the old heap and slows all code that then reads the
 * object, and props and state are made in this way all the time.
 */
export function steadySpreads(code: string, nothing = 'null'): string {
  if (!code.includes('...')) return code;
  const starts: number[] = [];
  new Visitor({
    ObjectExpression({ properties: [first, second] }) {
      if (first?.type === 'SpreadElement' && second) starts.push(first.start);
    },
  }).visit(parseSync('module.mjs', code).program);
  const cuts = [0, ...starts.toSorted((a, b) => a - b)];
  return cuts.map((start, index) => code.slice(start, cuts[index + 1])).join(`...${nothing}, `);
}
