import { slug } from 'github-slugger';
import MarkdownIt from 'markdown-it';
import anchor from 'markdown-it-anchor';
import { bundledLanguages, createHighlighter } from 'shiki';
import { isExternal, resolveLink } from '../scripts/links.mjs';
import { outputOf, urlFrom } from './pages.mjs';

const THEMES = { light: 'github-light-default', dark: 'github-dark-default' };

/** Tells the style sheet each line's indent, so that a line that wraps can hang under its own start. */
const indents = {
  line(node, number) {
    const { length } = /^ */.exec(this.source.split('\n')[number - 1])[0];
    if (length) node.properties.style = `--indent:${length}ch`;
  },
};

/** Keeps a line from wrapping at the hyphen in a name. */
const wholeNames = {
  span(node) {
    const text = (value) => ({ type: 'text', value });
    const whole = (value) => ({
      type: 'element',
      tagName: 'span',
      properties: { class: 'whole' },
      children: [text(value)],
    });
    node.children = node.children[0].value
      .split(/(-*\w+(?:-\w+)+)/)
      .map((piece, index) => (index % 2 && piece.length <= 24 ? whole : text)(piece));
  },
};

const liveView = (url, number) => `<div class="live" data-pagefind-ignore>
  <div class="bar"><span>Result</span><button class="open" hidden>Open the dialog</button><button class="again">Run again</button><a href="${url}" target="_blank">New tab</a></div>
  <iframe src="${url}" loading="lazy" title="Result of example ${number}"></iframe>
  <div class="output" role="log" aria-label="Output of example ${number}" aria-live="off" tabindex="0"></div>
</div>`;

/** Renders as GitHub does, with its anchors. Each page's data has its `source` file and its live `examples`. */
export async function createMarkdown(languages) {
  const langs = languages.filter((language) => language in bundledLanguages);
  const highlighter = await createHighlighter({ themes: Object.values(THEMES), langs });
  const markdown = new MarkdownIt({ html: true }).use(anchor, {
    slugify: slug,
    tabIndex: false,
    permalink: anchor.permalink.headerLink(),
  });
  const { rules } = markdown.renderer;

  rules.link_open = (tokens, index, options, { source }, renderer) => {
    const target = tokens[index].attrGet('href');
    if (!isExternal(target) && !target.startsWith('#')) {
      const { file, fragment } = resolveLink(source, target);
      tokens[index].attrSet('href', urlFrom(source, outputOf(file)) + fragment);
    }
    return renderer.renderToken(tokens, index, options);
  };

  // On a narrow screen the cells are stacked, and each needs its column's heading.
  let headings;
  let cells;
  rules.table_open = () => {
    [headings, cells] = [[], 0];
    return '<div class="table" tabindex="0"><table>';
  };
  rules.th_open = (tokens, index, options, _, renderer) => {
    headings.push(tokens[index + 1].children.map(({ content }) => content).join(''));
    return renderer.renderToken(tokens, index, options);
  };
  rules.td_open = (tokens, index, options, _, renderer) => {
    tokens[index].attrSet('data-heading', headings[cells++ % headings.length]);
    if (!tokens[index + 1].content) tokens[index].attrSet('class', 'empty');
    return renderer.renderToken(tokens, index, options);
  };
  rules.table_close = () => '</table></div>';
  // The search's excerpts would otherwise run one cell's words into the next.
  rules.td_close = () => ' </td>';
  rules.code_inline = (tokens, index) => {
    const { content } = tokens[index];
    return `<code${content.length <= 24 ? ' class="short"' : ''}>${markdown.utils.escapeHtml(content)}</code>`;
  };

  rules.fence = (tokens, index, _, { source, examples }) => {
    const language = tokens[index].info.trim();
    const code = highlighter.codeToHtml(tokens[index].content.trimEnd(), {
      lang: langs.includes(language) ? language : 'text',
      themes: THEMES,
      defaultColor: 'light-dark()',
      // The light theme's comments are too faint on a shaded background.
      colorReplacements: { [THEMES.light]: { '#6e7781': '#59626c' } },
      tabindex: false,
      transformers: [indents, wholeNames],
    });
    const position = tokens.slice(0, index).filter(({ type }) => type === 'fence').length;
    const example = examples?.[position];
    return `<div class="example" data-room="${example?.room ?? 'none'}">
      <div class="code" data-pagefind-weight="0.4"><div class="bar" data-pagefind-ignore><span>${language}</span><button class="copy">Copy</button></div>${code}</div>
      ${example ? liveView(urlFrom(source, `examples/${example.name}.html`), position + 1) : ''}
    </div>`;
  };
  return markdown;
}
