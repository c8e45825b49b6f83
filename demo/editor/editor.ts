import type { FacetSettings, FacetWorkspace } from 'facet-elements';
import { JsonDocument } from './json-document.js';
import { usePreferences } from './preferences.js';

const workspace = document.querySelector('facet-workspace') as FacetWorkspace;
const dialog = document.querySelector('facet-settings') as FacetSettings;

workspace.types = [
  {
    description: 'JSON',
    extensions: ['json', 'jsonc'],
    mediaType: 'application/json',
    open: (file) => new JsonDocument(file),
  },
];

workspace.guessEncoding = async (bytes) => (await import('./detect-encoding.js')).detectEncoding(bytes);

usePreferences(dialog, () => {
  for (const json of workspace.documents) (json as JsonDocument).refresh();
});

const onClick = (id: string, run: () => unknown): void => document.getElementById(id)?.addEventListener('click', run);
onClick('open-preferences', () => dialog.show());
onClick('new', () => workspace.open(new File(['{}\n'], 'untitled.json')));
onClick('sample', async () => workspace.open(new File([await (await fetch('sample.jsonc')).blob()], 'sample.jsonc')));

const showTitle = (): string => (document.title = `${workspace.activeDocument?.title() ?? 'Facet'}: JSON editor`);
let stopFollowing: (() => void) | undefined;
workspace.addEventListener('facet-document-change', ({ detail }) => {
  stopFollowing?.();
  // Save as renames a document, and its frame tells of that.
  stopFollowing = detail.document?.contentFrame().addChangeListener(showTitle);
  showTitle();
});
