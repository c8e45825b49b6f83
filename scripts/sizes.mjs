import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** What a page pays for a file that is served as it is: gzipped, in bytes. */
export const fileSize = (path) => gzipSync(readFileSync(path), { level: 9 }).length;

/**
 * What a page pays for all that these modules export, less the `external` packages: bundled, minified and gzipped,
 * in bytes. Also which files went in.
 */
export async function bundleSize(imports, resolveDir = '.', external = []) {
  const contents = imports.map((path) => `export * from '${path}';`).join('');
  const options = { bundle: true, minify: true, format: 'esm', legalComments: 'none', charset: 'utf8' };
  const { outputFiles, metafile } = await build({
    ...options,
    stdin: { contents, resolveDir },
    external,
    write: false,
    metafile: true,
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files: Object.fromEntries(
      Object.entries(inputs)
        .filter(([, input]) => input.bytesInOutput)
        .map(([path, input]) => [path, input.bytesInOutput]),
    ),
  };
}
