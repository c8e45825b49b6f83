import 'flatpickr/dist/flatpickr.css';
import { FacetDialog } from 'facet-elements/react';
import { useRef } from 'react';
import { createRoot } from 'react-dom/client';
import * as controls from './controls.jsx';
import * as popups from './popups.jsx';

// The address names the content and the dialog's attributes: main.html?show=RadixSwitch&mode=overlay
const { show, ...attributes } = Object.fromEntries(new URLSearchParams(location.search));
const Content = { ...controls, ...popups }[show];

function App() {
  const dialog = useRef();
  return (
    <>
      <button id="open" onClick={() => dialog.current.show().then((result) => (window.result = result))}>
        Open
      </button>
      <div role="status" id="toasts" style={{ position: 'fixed', top: 8, right: 8, zIndex: 1400 }} />
      <FacetDialog
        ref={dialog}
        heading="Settings"
        actions="defaults apply cancel ok"
        {...attributes}
        {...Content.props}
      >
        <Content />
      </FacetDialog>
    </>
  );
}

createRoot(document.querySelector('#app')).render(<App />);
