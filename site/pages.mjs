// Where each file of the project goes in the site.
import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { PAGES } from '../scripts/examples.mjs';
import { linksOf, resolveLink } from '../scripts/links.mjs';

export const isPicture = (file) => /\.(png|svg|jpe?g|gif|webp)$/.test(file);

/** A host would offer source files as downloads, so each that the manual links to gets a page that shows it. */
export const isSource = (file) =>
  !PAGES.includes(file) && !isPicture(file) && !file.endsWith('.html') && statSync(file).isFile();

export const linkedFiles = () => [
  ...new Set(PAGES.flatMap((page) => linksOf(page).map((target) => resolveLink(page, target).file))),
];

export function outputOf(file) {
  if (file === 'README.md') return 'index.html';
  if (PAGES.includes(file)) return file.replace(/\.md$/, '.html');
  if (statSync(file).isDirectory()) return `${file}/index.html`;
  return isSource(file) ? `source/${file}.html` : file;
}

/** The relative address of a file of the site, from the page that is made of `from`. */
export const urlFrom = (from, path) => posix.relative(posix.dirname(outputOf(from)), path);

export const titleOf = (page) => /^# (.*)/m.exec(readFileSync(page, 'utf8'))[1].replaceAll('`', '');

/** The pages, as the README's table names and orders them. Any that it leaves out come last. */
export function sidebar() {
  const rows = readFileSync('README.md', 'utf8').matchAll(/^\| *\[(.+?)\]\((docs\/[^)#]+\.md)\)/gm);
  const labels = new Map([['README.md', 'Overview'], ...[...rows].map(([, label, page]) => [page, label])]);
  for (const page of PAGES) if (!labels.has(page)) labels.set(page, titleOf(page));
  return [...labels].map(([page, label]) => ({ page, label }));
}
