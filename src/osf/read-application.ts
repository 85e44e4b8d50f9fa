import { existsSync, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import type { z } from 'zod';
import { ProblemsError, type Problem } from '../layout/problem.ts';
import { readJson } from '../server/assets/read-json.ts';
import {
  osfConfigSchema,
  osfContainerSchema,
  osfIndexSchema,
  osfLayoutSchema,
  osfPageSchema,
  osfResourcesSchema,
  type OsfContainer,
  type OsfInstance,
  type OsfPage,
} from './osf-schemas.ts';

const MAX_PER_FOLDER = 5000;
const MAX_FILE_BYTES = 1_000_000;
const MAX_TOTAL_BYTES = 100_000_000;

/** One page, container, instance or slot of the application. */
export interface Source<Asset> {
  /** Its file or folder within the application's assets, such as `components/logo`. */
  key: string;
  /** The name of that file, without `.json`, or of that folder. */
  id: string;
  /** Its name in messages. */
  file: string;
  asset: Asset;
}

/** The assets of an Open Storefront application, parsed. */
export interface Application {
  pages: Source<OsfPage>[];
  containers: Source<OsfContainer>[];
  instances: Source<OsfInstance>[];
  slots: Source<OsfInstance>[];
}

/** Reads an application's assets folder. It rejects with the problems of all its files. */
export async function readApplication(directory: string): Promise<Application> {
  const problems: Problem[] = [];
  const pathOf = (key: string): string => path.join(directory, key);
  const report = (key: string, message: string): undefined =>
    void problems.push({ file: pathOf(key), place: '', message });
  let totalBytes = 0;

  async function read<Value>(key: string, schema: z.ZodType<Value>): Promise<Value | undefined> {
    const file = pathOf(key);
    try {
      const stats = statSync(file);
      if (!stats.isFile()) return report(key, 'must be a file.');
      if (stats.size > MAX_FILE_BYTES) return report(key, 'is larger than 1 MB. Split it up.');
      totalBytes += stats.size;
      return totalBytes > MAX_TOTAL_BYTES ? undefined : await readJson(file, file, schema);
    } catch (error) {
      if (error instanceof ProblemsError) return void problems.push(...error.problems);
      if (error instanceof RangeError) return report(key, 'nests too deeply to be read.');
      return report(key, existsSync(file) ? `cannot be read (${String(error)}).` : 'is missing.');
    }
  }

  async function readInstance(key: string, layoutFile: string): Promise<OsfInstance | undefined> {
    const optional = async <Value>(name: string, schema: z.ZodType<Value>) =>
      existsSync(pathOf(`${key}/${name}`)) ? read(`${key}/${name}`, schema) : undefined;
    const index = await read(`${key}/index.json`, osfIndexSchema);
    const config = await optional('config.json', osfConfigSchema);
    const resources = await optional('resources.json', osfResourcesSchema);
    const layout = await optional(layoutFile, osfLayoutSchema);
    return index && { ...index, config, resources, layout };
  }

  async function list(folder: string): Promise<string[]> {
    if (!isFolder(pathOf(folder))) return [];
    const names = (await readdir(pathOf(folder))).toSorted();
    if (names.length <= MAX_PER_FOLDER) return names;
    return report(folder, `may have ${MAX_PER_FOLDER} entries at most.`) ?? [];
  }

  async function readFiles<Asset>(folder: string, schema: z.ZodType<Asset>) {
    const sources: Source<Asset>[] = [];
    for (const name of (await list(folder)).filter((each) => /^[^.].*\.json$/i.test(each))) {
      const key = `${folder}/${name}`;
      const asset = await read(key, schema);
      if (asset) sources.push({ key, id: path.parse(name).name, file: pathOf(key), asset });
    }
    return sources;
  }

  async function readFolders(folder: string, layoutFile: string) {
    const sources: Source<OsfInstance>[] = [];
    for (const id of await list(folder)) {
      const key = `${folder}/${id}`;
      if (id.startsWith('.') && !existsSync(pathOf(`${key}/index.json`))) continue;
      if (isFolder(pathOf(key))) {
        const asset = await readInstance(key, layoutFile);
        if (asset) sources.push({ key, id, file: pathOf(key), asset });
      } else if (/\.json$/i.test(id)) report(key, 'must be a folder that has an index.json.');
    }
    return sources;
  }

  const application = {
    pages: await readFiles('pages', osfPageSchema),
    containers: await readFiles('containers', osfContainerSchema),
    instances: await readFolders('components', 'layout.json'),
    slots: await readFolders('slots', 'structure.json'),
  };
  if (totalBytes > MAX_TOTAL_BYTES) report('', 'may have 100 MB of JSON at most.');
  if (problems.length === 0 && application.pages.length === 0) {
    const fix = isFolder(pathOf('assets/pages'))
      ? `Did you mean ${pathOf('assets')}?`
      : "Name the application's assets folder, which has pages/ in it.";
    report('pages', `there are no pages here. ${fix}`);
  }
  if (problems.length > 0) throw new ProblemsError(problems);
  return application;
}

function isFolder(file: string): boolean {
  return existsSync(file) && statSync(file).isDirectory();
}
