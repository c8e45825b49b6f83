import { dirname, resolve } from 'node:path';
import { transform, transformSync } from 'esbuild';

/** Minifies the text of `css` and `html` templates, which a user's bundler would leave as it is. */
function minifyTemplates(code) {
  const styles = code.replace(/\bcss`([^`]*)`/g, (_, text) => {
    // A binding stands for declarations, and passes through the minifier as one.
    const rule = (/^\s*--/.test(text) ? `a{${text}}` : text).replace(/\$\{(\w+)}/g, '--binding:$1;');
    const { code } = transformSync(rule, { loader: 'css', minify: true });
    const body = /^\s*--/.test(text) ? `${code.trim().slice(2, -1)};` : code.trim();
    return `css\`${body.replace(/--binding:\s*(\w+);?/g, '$${$1}')}\``;
  });
  // A line break next to a tag or a binding is only layout. Where a space matters, the source has one on the line.
  return styles.includes('html`') ? collapseHtml(styles) : styles;
}

function collapseHtml(code) {
  const nesting = [];
  let result = '';
  for (const [token] of code.matchAll(/html`|\$\{|[`{}]|\s*\n\s*|\\?[^]/g)) {
    const inside = nesting.at(-1);
    const inText = inside === 'html`' || inside === '`';
    const isBacktick = token === '`' || token === 'html`';
    if (inText ? isBacktick : token === '}') nesting.pop();
    else if (token === '${' || (!inText && (isBacktick || token === '{'))) nesting.push(token);
    result += inside === 'html`' && token.includes('\n') ? '\0' : token;
  }
  return result.replace(/(?<=>)\0|\0(?=\/?>|<|\$\{)/g, '').replaceAll('\0', ' ');
}

/** A Rollup plugin that strips types. `tsc` checks them and writes the typings. */
export const compileTypeScript = () => ({
  name: 'compile-typescript',
  resolveId: (id, importer) =>
    importer?.endsWith('.ts') && id.startsWith('.') ? resolve(dirname(importer), id.replace(/js$/, 'ts')) : null,
  async transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    const { code } = await transform(source, { loader: 'ts', target: 'es2022', sourcefile: id, charset: 'utf8' });
    return { code: minifyTemplates(code.replace(/^\s*\/\*\*[^]*?\*\/\n|^\s*\/\/.*\n/gm, '')), map: null };
  },
});
