// It runs before the page is drawn, so that the chosen colour scheme doesn't flash.
import { connectExamples } from './examples.js';
import { connectScheme, restoreScheme } from './scheme.js';
import { connectSearch } from './search.js';

const root = new URL('..', document.currentScript.src);

restoreScheme();
connectExamples();
addEventListener('DOMContentLoaded', () => {
  connectScheme();
  connectSearch(root);
  const pages = document.querySelector('#site-pages');
  pages.addEventListener('click', ({ target }) => target.closest('a') && pages.togglePopover(false));
  const current = pages.querySelector('[aria-current]');
  if (current) pages.scrollTop = current.offsetTop - pages.clientHeight / 2;
});
