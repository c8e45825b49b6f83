import { PAGES } from '../scripts/examples.mjs';
import { outputOf, sidebar, titleOf, urlFrom } from './pages.mjs';

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function sections(content) {
  const items = [...content.matchAll(/<h2 id="([^"]+)">(.*?)<\/h2>/g)].map(
    ([, id, heading]) => `<li><a href="#${id}">${heading.replace(/<[^>]*>/g, '')}</a></li>`,
  );
  return items.length ? `<ul>${items.join('')}</ul>` : '';
}

export default function layout({ source, content }) {
  const url = (path) => urlFrom(source, path);
  const link = ({ page, label }, attributes) => `<a href="${url(outputOf(page))}" ${attributes}>${escape(label)}</a>`;
  const pages = sidebar();
  const position = pages.findIndex(({ page }) => page === source);
  const items = pages.map((each, index) =>
    index === position ? link(each, 'aria-current="page"') + sections(content) : link(each, ''),
  );
  const neighbours = Object.entries({ prev: pages[position - 1], next: pages[position + 1] })
    .filter(([, each]) => each && position >= 0)
    .map(([rel, each]) => link(each, `rel="${rel}"`));
  const isManual = PAGES.includes(source);
  const title = source === 'README.md' ? 'Facet' : `${isManual ? titleOf(source) : source} · Facet`;

  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${escape(title)}</title>
  <link rel="icon" href="${url('demo/icon.svg')}">
  <link rel="stylesheet" href="${url('theme/site.css')}">
  <script src="${url('theme/site.js')}"></script>
</head>
<body>
  <header>
    <a class="skip" href="#main-content">Skip to the content</a>
    <button class="menu icon" popovertarget="site-pages" aria-label="Pages"><svg viewBox="0 0 16 16"><path d="M2 4h12M2 8h12M2 12h12"/></svg></button>
    <a class="home" href="${url('index.html')}"><img src="${url('demo/icon.svg')}" alt="" width="20" height="20">Facet</a>
    <button class="find" aria-label="Search" aria-keyshortcuts="/"><svg viewBox="0 0 16 16"><circle cx="7" cy="7" r="4.5"/><path d="M10.5 10.5l3.5 3.5"/></svg><span>Search</span><kbd aria-hidden="true">/</kbd></button>
    <a href="${url('demo/index.html')}">Demos</a>
    <button class="scheme icon" aria-label="Dark theme"><svg viewBox="0 0 16 16"><circle cx="8" cy="8" r="6"/><path d="M8 2a6 6 0 0 1 0 12z" fill="currentColor"/></svg></button>
  </header>
  <nav id="site-pages" popover aria-label="Manual"><ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul></nav>
  <main id="main-content">
    <article${isManual ? ' data-pagefind-body' : ''}>${content}</article>
    ${neighbours.length ? `<nav class="neighbours" aria-label="Previous and next">${neighbours.join('')}</nav>` : ''}
  </main>
  <dialog class="search" aria-label="Search" closedby="any">
    <form method="dialog"><input type="search" aria-label="Search the manual" placeholder="Search the manual" autocomplete="off"><button>Close</button></form>
    <p role="status"></p>
    <ul></ul>
  </dialog>
</body>
</html>`;
}
