// How a code block of the manual becomes a page. The site, the tests and the README's pictures all use this.
import { readdirSync, readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

export const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const tokensOf = (path) => new MarkdownIt({ html: true }).parse(readFileSync(path, 'utf8'), {});

/** The code blocks of a Markdown file, in order. */
export const blocksOf = (path) =>
  tokensOf(path)
    .filter(({ type }) => type === 'fence')
    .map(({ info, content }) => ({ language: info.trim(), code: content }));

/** The README's first `html` block that holds this tag. */
export function readmeExample(tag) {
  const block = blocksOf('README.md').find(({ language, code }) => language === 'html' && code.includes(`<${tag}`));
  if (!block) throw new Error(`README.md has no html block with <${tag}>`);
  return block.code;
}

/** A line such as `parse(text); // → { value: 1 }` becomes a check of that result, which the site also shows. */
export const withChecks = (code) =>
  code.replace(
    /^(.*); \/\/ → (.*)$/gm,
    (_, expression, expected) =>
      `{ const $result = (${expression}); globalThis.showResult?.(${JSON.stringify(expression.trim())}, $result); ` +
      `if (JSON.stringify($result) !== JSON.stringify(${expected})) throw new Error(JSON.stringify($result)); }`,
  );

/** The body of the page for an `html`, `js` or `css` block. A style sheet goes with the nearest markup before it. */
export function bodyOf(blocks, index) {
  const { language, code } = blocks[index];
  if (language === 'html') return code;
  if (language === 'js') return `<script type="module">${withChecks(code)}</script>`;
  if (language === 'css') return `${markupBefore(blocks, index)}<style>${code}</style>`;
}

export const markupBefore = (blocks, index) =>
  blocks.slice(0, index).findLast(({ language }) => language === 'html')?.code ?? '';

/** The entries that need no framework, each as a file in dist/cdn that has its exports. */
function importMap(toolkit) {
  const store = toolkit === 'facet.js' ? 'facet-store.js' : toolkit;
  const special = { './settings': 'facet-settings.js', './settings/model': store };
  const files = [
    ...Object.keys(exports)
      .filter((entry) => !/\*|\.json$|react|vue|angular|testing/.test(entry))
      .map((entry) => [entry.slice(1), special[entry] ?? toolkit]),
    ...readdirSync('src/translations')
      .map((name) => `translations/${name.replace('.ts', '')}`)
      .map((path) => [`/${path}`, `${path}.js`]),
    ['/dist/cdn/', ''],
  ];
  return {
    imports: Object.fromEntries(files.map(([entry, file]) => [`facet-elements${entry}`, `./dist/cdn/${file}`])),
  };
}

/**
 * A whole page, to be served from a folder beside `dist`. It adds a font and the colour scheme, and loads the toolkit
 * unless the body names a CDN file or `isBundled` says that it has its own.
 */
export function examplePage(body, { head = '', title = 'Example', isBundled = false } = {}) {
  // One file serves every entry where it can, so that an example has one copy of each class, as it would in a bundle.
  const toolkit = /cdn\/facet-settings|facet-elements\/settings['"]/.test(body) ? 'facet-settings.js' : 'facet.js';
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8"><base href="../">',
    '<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">',
    `<title>${title}</title><link rel="icon" href="data:,"><style>html { font: 14px system-ui, sans-serif }</style>`,
    `<script type="importmap">${JSON.stringify(importMap(toolkit))}</script>`,
    head,
    isBundled || body.includes('cdn/facet') ? '' : `<script type="module" src="dist/cdn/${toolkit}"></script>`,
    `<body>${body}`,
  ].join('\n');
}
