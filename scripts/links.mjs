import { posix } from 'node:path';
import { tokensOf } from './examples.mjs';

export const isExternal = (target) => /^([a-z]+:|\/\/)/i.test(target);

/** The file that a link on a page leads to, from the root of the project, and its `#fragment` or ''. */
export function resolveLink(page, target) {
  const [, path, fragment] = /^([^#]*)(.*)$/.exec(decodeURI(target));
  return { file: path ? posix.join(posix.dirname(page), path).replace(/\/$/, '') : page, fragment };
}

/** Where a Markdown file's links and pictures lead, but for those to other sites. */
export const linksOf = (path) =>
  tokensOf(path)
    .flatMap((token) => token.children ?? token)
    .flatMap((token) =>
      token.type.startsWith('html_')
        ? [...token.content.matchAll(/\b(?:src|href)="([^"]*)"/g)].map(([, target]) => target)
        : (token.attrGet('href') ?? token.attrGet('src') ?? []),
    )
    .filter((target) => !isExternal(target));
