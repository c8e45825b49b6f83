import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { blocksOf, bodyOf, examplePage, markupBefore } from '../scripts/examples.mjs';
import { bundle, modulesOf } from './bundles.mjs';

/** A dialog takes no room in its page, so its frame has to be given some. One with pages needs more. */
function roomFor(source) {
  const hasPages =
    /facet-settings\b(?!\.js)|<FacetSettings|facet-page\b(?!-)|<FacetPage\b(?!T)|FacetDialogSurface/.test(source);
  if (/facet-workspace|<FacetWorkspace/.test(source)) return 'wide';
  if (!hasPages && !/facet-dialog\b(?!\.js)|<FacetDialog/.test(source)) return 'content';
  if (/mode="inline"/.test(source)) return hasPages ? 'wide' : 'content';
  return hasPages ? 'pages' : 'dialog';
}

/** For each code block of a page, the example that runs beside it, or undefined if the block is only shown. */
export function liveExamples(page) {
  const blocks = blocksOf(page);
  return blocks.map((block, index) => {
    if (block.language === 'css' && !markupBefore(blocks, index)) return;
    const name = `${basename(page, '.md').toLowerCase()}-${index + 1}`;
    const body = bodyOf(blocks, index);
    if (body !== undefined) return { name, body, room: roomFor(body) };
    const modules = modulesOf(block);
    const script = `<script type="module" src="examples/${name}.js"></script>`;
    return modules && { name, body: script, modules, room: roomFor(block.code) };
  });
}

export async function writeExample({ name, body, modules }, output) {
  const folder = join(output, 'examples');
  mkdirSync(folder, { recursive: true });
  const head = '<script src="theme/frame.js"></script>';
  writeFileSync(
    join(folder, `${name}.html`),
    examplePage(body, { head, title: `Facet: ${name}`, isBundled: !!modules }),
  );
  if (modules) await bundle(modules, { outfile: join(folder, `${name}.js`) });
}
