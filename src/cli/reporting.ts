import { entryFile } from './workspace.ts';

/** What a command has to tell: to a program, and to a person. */
export interface Report {
  json: object;
  text: string;
}

/** Does a command's work in a workspace and prints its report. As JSON, a failure is `{ error }`. */
export async function report(
  { json }: { json?: true },
  work: () => Promise<Report>,
): Promise<void> {
  try {
    entryFile(process.cwd(), 'server');
    const outcome = await work();
    console.log(json ? JSON.stringify(outcome.json) : outcome.text);
  } catch (error) {
    if (!json || !(error instanceof Error)) throw error;
    console.log(JSON.stringify({ error: error.message }));
    process.exitCode = 1;
  }
}

/** Rows in aligned columns, under their headings. */
export function formatTable(headings: string[], rows: string[][]): string {
  const lines = [headings, ...rows];
  const widthOf = (column: number): number =>
    Math.max(...lines.map((cells) => cells[column]?.length ?? 0));
  return lines
    .map((cells) =>
      cells
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
