// The pieces of Markdown that the generated pages are made of. Prettier lays them out afterwards.

export const code = (text) => `\`${text}\``;

export const codeList = (names) => names.map(code).join(', ');

export const codeBlock = (text) => `\`\`\`ts\n${text}\n\`\`\``;

export const link = (text, target) => `[${text}](${target})`;

/** Joins the blocks that are not empty. */
export const blocks = (...parts) => parts.flat().filter(Boolean).join('\n\n');

export function table(headings, rows) {
  const cell = (text = '') => text.replaceAll('|', '\\|').replaceAll(/\s+/g, ' ');
  return [headings, headings.map(() => '---'), ...rows]
    .map((row) => `| ${row.map(cell).join(' | ')} |`)
    .join('\n');
}
