import type { RegionAsset } from '../layout/asset-schemas.ts';
import type { Holder } from '../layout/edit/tree.ts';
import { MAX_DEPTH } from '../layout/placement-rules.ts';
import { ProblemsError, type Problem } from '../layout/problem.ts';
import { HttpError } from '../server/http/http-error.ts';
import { fileOf, parseDocument } from '../server/publishing/documents.ts';
import { MAX_WIDGETS, requireModestJson } from '../server/publishing/limits.ts';
import type { Converted, Remarks } from './convert-layouts.ts';
import { nameOfInstance } from './destination.ts';

const MAX_NESTING = 20;

/** How many widgets a layout has, and in how many levels. */
interface Extent {
  widgets: number;
  levels: number;
}

/** Holds converted documents to what the server and the Design page take, and blames their sources. */
export function checkConverted(documents: Converted<Holder>[], remarks: Remarks): void {
  remarks.problems.push(...documents.flatMap(problemsOf));
  const named = new Map(
    documents
      .filter(({ path }) => !path.startsWith('pages/'))
      .map((each) => {
        const { path, content } = each;
        return ['title' in content ? content.title : nameOfInstance(path), each];
      }),
  );
  const extents = new Map<Converted, Extent>();

  function measure(document: Converted<Holder>, trail: Converted[]): Extent {
    const refuse = (message: string): never => {
      const problem = { file: document.source.file, place: '', message };
      throw new ProblemsError([...remarks.problems, problem]);
    };
    if (trail.includes(document)) {
      const ids = [...trail.slice(trail.indexOf(document)), document].map(
        ({ source }) => source.id,
      );
      refuse(`it holds itself (${ids.join(' > ')}). Remove one of these references.`);
    }
    const tooDeep = `containers nest more than ${MAX_NESTING} deep here. Flatten them.`;
    if (trail.length > MAX_NESTING) refuse(tooDeep);
    const extent =
      extents.get(document) ?? measureLayout(document.content.layout ?? [], [...trail, document]);
    if (extent.levels > MAX_NESTING) refuse(tooDeep);
    if (extent.widgets > MAX_WIDGETS) refuse(`may have ${MAX_WIDGETS} widgets at most, in all.`);
    extents.set(document, extent);
    return extent;
  }

  function measureLayout(layout: RegionAsset[], trail: Converted[]): Extent {
    const extent = { widgets: 0, levels: 0 };
    for (const entry of layout.flatMap(({ components }) => components)) {
      const document = typeof entry === 'string' ? named.get(entry) : undefined;
      const inner = document ? measure(document, trail) : { widgets: 0, levels: 0 };
      extent.widgets += 1 + inner.widgets;
      extent.levels = Math.max(extent.levels, 1 + inner.levels);
    }
    return extent;
  }

  for (const document of documents) {
    const depth = measure(document, []).levels - 1;
    if (depth <= MAX_DEPTH || !document.path.startsWith('pages/')) continue;
    const message = `containers and slots nest ${depth} deep, and only ${MAX_DEPTH} levels show.`;
    remarks.warnings.push({ file: document.source.file, place: '', message });
  }
}

function problemsOf({ source: { file }, path, content }: Converted): Problem[] {
  try {
    requireModestJson(path, content);
    parseDocument(path, content);
    return [];
  } catch (error) {
    if (error instanceof ProblemsError) return error.problems.map((each) => ({ ...each, file }));
    if (!(error instanceof HttpError)) throw error;
    return [{ file, place: '', message: error.message.replace(`${fileOf(path)}: `, '') }];
  }
}
