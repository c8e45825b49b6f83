import { FacetSpinner } from 'facet-elements/react';
import { Editor } from './editor';

/** A server component. */
export default function Page() {
  return (
    <main>
      <FacetSpinner
        id="price"
        name="price"
        label="Price"
        defaultValue={12.5}
        formatOptions={{ style: 'currency', currency: 'EUR' }}
      />
      <Editor />
    </main>
  );
}
