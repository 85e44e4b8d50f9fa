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
