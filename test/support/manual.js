import { blocksOf } from '../../scripts/examples.mjs';

export { withChecks } from '../../scripts/examples.mjs';

/** The code blocks of one language in a Markdown file. */
export const examples = (path, language) =>
  blocksOf(path)
    .filter((block) => block.language === language)
    .map(({ code }) => code);
