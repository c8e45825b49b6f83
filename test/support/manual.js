import { readFileSync } from 'node:fs';

/** The code blocks of one language in a Markdown file. */
export const examples = (path, language) =>
  [...readFileSync(path, 'utf8').matchAll(RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

/** A line such as `parse(text); // → { value: 1 }` becomes a check of that result. */
export const withChecks = (code) =>
  code.replace(
    /^(.*); \/\/ → (.*)$/gm,
    'if (JSON.stringify($1) !== JSON.stringify($2)) throw new Error(JSON.stringify($1));',
  );
