/** What the head of every document starts with. */
export const HEAD_START =
  '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">';

/** Makes a text safe in an element, or in an attribute in double quotes. */
export function escapeHtml(text: string): string {
  if (!/[&<>"]/.test(text)) return text;
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An element with no content. */
export function voidElement(name: string, attributes: Record<string, string>): string {
  let html = `<${name}`;
  for (const key in attributes) html += ` ${key}="${escapeHtml(attributes[key] ?? '')}"`;
  return `${html}>`;
}

/** With no "<" in it, no text can close the script element or open a comment. */
export function jsonForHtml(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

/** The last resort, for when the shop has no page of its own for a status, or that page fails. */
export function renderPlainDocument(heading: string, message: string): string {
  return (
    `<!doctype html><html lang="en"><head>${HEAD_START}<title>${escapeHtml(heading)}</title></head>` +
    `<body><main><h1>${escapeHtml(heading)}</h1><p>${escapeHtml(message)}</p>` +
    '<p><a href="/">Go to the home page</a></p></main></body></html>'
  );
}
