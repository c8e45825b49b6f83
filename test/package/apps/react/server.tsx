import { renderToString } from 'react-dom/server';
import { App } from './wrapped';

console.log(
  `<!doctype html><div id="app">${renderToString(<App />)}</div><script type="module" src="hydrate.js"></script>`,
);
