import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { z } from 'zod';
import { formatPlace } from '../layout/problem.ts';
import type { CspSources } from './security/headers.ts';

/** An npm package of plug-ins, containers, settings, files and theme variables. */
export interface Pack {
  name: string;
  version: string;
  directory: string;
  /** The versions of Awning that it supports. */
  range: string;
  contentSecurityPolicy: CspSources;
  /** The names of its npm dependencies. */
  dependencies: string[];
}

export const PACKAGE_NAME = /^(@[a-z\d][\w.-]{0,99}\/)?[a-z\d][\w.-]{0,99}$/;

const workspaceSchema = z.object({
  awning: z
    .object({
      packs: z
        .array(z.string().regex(PACKAGE_NAME, 'must be the name of an npm package'))
        .max(200)
        .optional(),
    })
    .optional(),
});

const NO_RANGE = 'is missing. A pack says there which versions of Awning it supports.';

const packSchema = z.object({
  version: z.string(),
  engines: z.object({ awning: z.string(NO_RANGE).max(200) }).prefault({ awning: '' }),
  dependencies: z.record(z.string(), z.string()).default({}),
  awning: z
    .object({
      contentSecurityPolicy: z
        .record(
          z
            .string()
            .regex(/^(script|style|font|img|media|connect|frame|worker)-src$|^form-action$/),
          z
            .array(
              z
                .string()
                .regex(
                  /^(https?|wss):\/\/(\*\.)?[\w-][\w.:/@%~+-]{0,500}$/,
                  'must be an origin or a URL, such as "https://cdn.example.com"',
                ),
            )
            .max(100),
          'takes directives such as "script-src", each with a list of origins.',
        )
        .default({}),
    })
    .prefault({}),
});

function readManifest<Manifest>(
  file: string,
  label: string,
  schema: z.ZodType<Manifest>,
): Manifest {
  const { data, error } = schema.safeParse(
    JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, '')),
  );
  if (!error) return data;
  throw new Error(
    error.issues
      .map((issue) => `${label}: ${formatPlace(issue.path)}: ${issue.message}`)
      .join('\n'),
  );
}

/** An installed pack. */
export function readPack(root: string, name: string): Pack {
  const folders = createRequire(path.join(root, 'package.json')).resolve.paths(name) ?? [];
  const file = folders.map((folder) => path.join(folder, name, 'package.json')).find(existsSync);
  if (!file) throw new Error(`The pack "${name}" is not installed. Run "npm install".`);

  const { version, engines, dependencies, awning } = readManifest(
    file,
    `${name}/package.json`,
    packSchema,
  );
  if (!engines.awning) throw new Error(`${name}/package.json: engines.awning: ${NO_RANGE}`);
  return {
    name,
    version,
    directory: realpathSync(path.dirname(file)),
    range: engines.awning,
    contentSecurityPolicy: awning.contentSecurityPolicy,
    dependencies: Object.keys(dependencies),
  };
}

/** The names under `awning.packs` in a workspace's `package.json`. */
export function packNames(root: string): string[] {
  const file = path.join(root, 'package.json');
  if (!existsSync(file)) return [];
  return readManifest(file, 'package.json', workspaceSchema).awning?.packs ?? [];
}

export function readPacks(root: string): Pack[] {
  return packNames(root).map((name) => readPack(root, name));
}

/** The workspace's own sources, and those that its packs declare. */
export function withPackSources(own: CspSources, packs: Pack[]): CspSources {
  const all = { ...own };
  for (const [directive, sources] of packs.flatMap((pack) =>
    Object.entries(pack.contentSecurityPolicy),
  )) {
    all[directive] = [...(all[directive] ?? []), ...sources];
  }
  return all;
}
