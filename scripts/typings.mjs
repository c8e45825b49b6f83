// Reads the public API from the built typings, which have every type written out and nothing that is @internal.
import { readdirSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Each entry's name, with the path of its typings. */
const entryFiles = () =>
  Object.entries(exports)
    .filter(([entry, file]) => file.endsWith('.js') && !entry.includes('translations'))
    .map(([entry, file]) => [`facet-elements${entry.slice(1)}`, file.replace(/js$/, 'd.ts')])
    .flatMap(([entry, file]) =>
      entry.endsWith('*')
        ? readdirSync(file.split('*')[0])
            .filter((name) => name.endsWith('.d.ts'))
            .sort()
            .map((name) => [entry, file].map((text) => text.replace('*', name.replace('.d.ts', ''))))
        : [[entry, file]],
    );

const isOurs = (node) => !relative('.', node.getSourceFile().fileName).includes('node_modules');

export const oneLine = (text) =>
  text
    .replace(/\/\*\*[^]*?\*\//g, '')
    .replace(/import\("[^"]*"\)\./g, '')
    .replace(/\s+/g, ' ')
    .replace(/[;,]( ?[}]|$)/g, '$1')
    .trim();

/** A node's JSDoc as Markdown. */
export function docOf(node) {
  const doc = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  const textOf = (comment) => (ts.getTextOfJSDocComment(comment) ?? '').replace(/\{@link ([^}\s]+) ?\}/g, '`$1`');
  const tags = (doc?.tags ?? [])
    .filter(({ tagName }) => /^(param|returns|throws|deprecated)$/.test(tagName.text))
    .map(({ tagName, name, comment }) =>
      name
        ? `\`${name.getText()}\`: ${textOf(comment)}`
        : `${tagName.text.replace(/./, (first) => first.toUpperCase())}: ${textOf(comment)}`,
    );
  return [textOf(doc?.comment), ...tags].filter(Boolean).join(' ');
}

export const hasModifier = (node, name) => !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags[name]);

export function readTypings() {
  const entries = entryFiles();
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declarationOf = (symbol) => resolve(symbol)?.declarations?.find((node) => !ts.isModuleDeclaration(node));

  /** Each exported declaration, with its name and the entries that give it. */
  const exported = new Map();
  for (const [entry, file] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    for (const symbol of checker.getExportsOfModule(module)) {
      const node = declarationOf(symbol);
      if (!exported.has(node)) exported.set(node, { name: symbol.name, node, entries: [] });
      exported.get(node).entries.push(entry);
    }
  }

  return {
    exported,
    /** The package's own declaration that a name in the typings stands for, if it has one. */
    lookUp(name) {
      const node = declarationOf(checker.getSymbolAtLocation(name));
      return node && isOurs(node) ? node : undefined;
    },
  };
}
