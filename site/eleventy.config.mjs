import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { build } from 'esbuild';
import * as pagefind from 'pagefind';
import { blocksOf, PAGES } from '../scripts/examples.mjs';
import { liveExamples, writeExample } from './live-examples.mjs';
import { createMarkdown } from './markdown.mjs';
import { isPicture, isSource, linkedFiles, outputOf } from './pages.mjs';

const languageOf = (file) => extname(file).slice(1);

async function writeSearchIndex(output) {
  // With these, `x-facet` and `facet-apply` are found as they are written.
  const { index } = await pagefind.createIndex({ includeCharacters: '-' });
  const added = await index.addDirectory({ path: output, glob: '{index.html,docs/*.html}' });
  const written = await index.writeFiles({ outputPath: join(output, 'pagefind') });
  await pagefind.close();
  const errors = [...added.errors, ...written.errors];
  if (errors.length) throw new Error(errors.join('\n'));
}

export default async function configure(eleventy) {
  const examples = new Map(PAGES.map((page) => [page, liveExamples(page)]));
  const files = linkedFiles();
  const sources = files.filter(isSource);
  const languages = [...PAGES.flatMap(blocksOf).map(({ language }) => language), ...sources.map(languageOf)];
  eleventy.setLibrary('md', await createMarkdown([...new Set(languages)]));

  // The Markdown has no front matter, so each page's data is given here.
  const addPage = (source, text) =>
    eleventy.addTemplate(`${outputOf(source)}.md`, text, {
      source,
      examples: examples.get(source),
      permalink: outputOf(source),
      layout: 'layout.11ty.js',
    });
  for (const page of PAGES) addPage(page, readFileSync(page, 'utf8'));
  for (const file of sources)
    addPage(file, `# ${file}\n\n~~~~${languageOf(file)}\n${readFileSync(file, 'utf8')}\n~~~~`);

  eleventy.addPassthroughCopy({ demo: 'demo' }, { filter: ['**/*', '!**/*.ts', '!**/tsconfig.json'] });
  eleventy.addPassthroughCopy({ 'dist/cdn': 'dist/cdn' });
  for (const file of files)
    if (isPicture(file) && !file.startsWith('demo/')) eleventy.addPassthroughCopy({ [file]: file });

  eleventy.on('eleventy.after', ({ directories: { output } }) =>
    Promise.all([
      ...[...examples.values()].flat().map((example) => example && writeExample(example, output)),
      build({
        entryPoints: ['site.js', 'site.css', 'frame.js'].map((name) => `site/theme/${name}`),
        outdir: join(output, 'theme'),
        bundle: true,
        minify: true,
      }),
      writeSearchIndex(output),
    ]),
  );
}

export const config = {
  dir: { input: 'site', includes: '.' },
  templateFormats: ['md'],
  markdownTemplateEngine: false,
};
