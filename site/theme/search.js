import { make } from './dom.js';

const MOST_PAGES = 8;
const MOST_SECTIONS = 3;

/** The sections of a page that match best: first those that a word of the query names, then by the matches' weight. */
function bestSections({ sub_results: sections }, query) {
  const isNamed = ({ title }) => title.toLowerCase().includes(query.toLowerCase());
  const weight = (section) => section.weighted_locations.reduce((sum, each) => sum + each.balanced_score, 0);
  return sections.toSorted((a, b) => isNamed(b) - isNamed(a) || weight(b) - weight(a)).slice(0, MOST_SECTIONS);
}

/** For a word that is nowhere, Pagefind falls back to its first letters, down to a single one. */
function isAbout({ excerpt }, query) {
  const marked = (excerpt.match(/<mark>.*?<\/mark>/g) ?? []).join(' ').toLowerCase();
  return (query.toLowerCase().match(/[\p{L}\d]+/gu) ?? []).some((word) => marked.includes(word.slice(0, 3)));
}

function resultItem(page, { url, title, excerpt }) {
  // Pagefind escapes an excerpt's text, and marks the matches.
  const text = new DOMParser().parseFromString(excerpt, 'text/html').body.childNodes;
  const heading = title === page.meta.title ? title : `${page.meta.title} › ${title}`;
  return make('li', {}, make('a', { href: url }, make('strong', {}, heading), make('span', {}, ...text)));
}

export function connectSearch(root) {
  const dialog = document.querySelector('dialog.search');
  const [input, status, list] = ['input', '[role=status]', 'ul'].map((selector) => dialog.querySelector(selector));
  let searching = Promise.resolve();
  let shown = '';

  async function find(query) {
    const pagefind = await import(new URL('pagefind/pagefind.js', root).href);
    await pagefind.options({ baseUrl: root.pathname, excerptLength: 22 });
    const { results } = await pagefind.search(query);
    const pages = await Promise.all(results.slice(0, MOST_PAGES).map((result) => result.data()));
    return pages.flatMap((page) =>
      bestSections(page, query).flatMap((section) => (isAbout(section, query) ? resultItem(page, section) : [])),
    );
  }

  async function update() {
    const query = input.value.trim();
    if (query === shown) return;
    const items = query ? await find(query).catch(reportError) : [];
    if (query !== input.value.trim()) return;
    shown = items && query;
    list.replaceChildren(...(items ?? []));
    const count = items && `${items.length || 'No'} ${items.length === 1 ? 'result' : 'results'} for “${query}”`;
    status.textContent = query && (count ?? 'The search could not be loaded.');
  }
  // Searches take turns, since those that overlap get each other's excerpts.
  input.addEventListener('input', () => (searching = searching.then(update)));

  dialog.addEventListener('keydown', (event) => {
    const stops = [input, ...list.querySelectorAll('a')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops[stops.indexOf(event.target) + step]?.focus();
    else if (event.key === 'Enter' && event.target === input && !event.isComposing)
      searching.then(() => list.querySelector('a')?.click());
    else if (event.key === 'Escape') dialog.close();
    else return;
    event.preventDefault();
  });
  list.addEventListener('click', () => dialog.close());

  function show() {
    dialog.showModal();
    input.select();
  }
  document.querySelector('.find').addEventListener('click', show);
  addEventListener('keydown', (event) => {
    if (dialog.open || !(event.key === '/' || (event.key === 'k' && (event.ctrlKey || event.metaKey)))) return;
    event.preventDefault();
    show();
  });
}
