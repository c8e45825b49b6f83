/** An attribute converter for JSON. Broken JSON stays a string, for the element to warn about. */
export function fromJsonAttribute(text: string | null): unknown {
  try {
    return JSON.parse(text || 'null');
  } catch {
    return text;
  }
}
