import { readFileSync } from 'node:fs';

/** The code blocks of one language in a Markdown file. */
export const examples = (path, language) =>
  [...readFileSync(path, 'utf8').matchAll(RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);
