import { FacetPage, FacetSetting, FacetSettings } from 'facet-elements/react';
import { useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { z } from 'zod';

// Zod would try `eval`, which the page's policy forbids.
z.config({ jitless: true });

function Notes() {
  const prefs = useRef<HTMLElementTagNameMap['facet-settings']>(null);
  const [text, setText] = useState<string | null>(null);
  const [{ theme }, setPreview] = useState<Record<string, unknown>>({});
  return (
    <>
      <output id="state">{JSON.stringify({ theme, saved: JSON.parse(text ?? 'null') })}</output>
      <button onClick={() => prefs.current?.show()}>Preferences</button>
      <FacetSettings
        ref={prefs}
        schema={z.object({
          theme: z
            .enum(['light', 'dark'])
            .default('light')
            .meta({ 'x-facet': { control: 'radio' } }),
          font: z.string().optional(),
          accounts: z.array(z.object({ name: z.string(), tags: z.array(z.string()).optional() })).optional(),
          target: z.enum(['none', 'folder']).default('none'),
          folder: z
            .string()
            .optional()
            .meta({ 'x-facet': { visibleWhen: { target: 'folder' } } }),
        })}
        storage={{ read: async () => text, write: setText }}
        describe={({ path }) => (path[0] === 'font' ? { options: Promise.resolve([{ value: 'Found font' }]) } : null)}
        createEditor={({ path }) => (path[0] === 'folder' ? document.createElement('input') : null)}
        onFacetEdit={({ detail }) => setPreview(detail.values)}
      >
        <FacetPage label="Sync">
          <FacetSetting path="target" />
          <FacetSetting path={['folder']}>
            <button slot="after" onClick={() => prefs.current?.edit('folder', '/notes')}>
              Browse
            </button>
          </FacetSetting>
        </FacetPage>
      </FacetSettings>
    </>
  );
}

createRoot(document.querySelector('#app') as Element).render(<Notes />);
