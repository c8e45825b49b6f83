import '../../../dist/settings.js';
import { click, expect, manualTimers, mount, part, pointIn, press, settle } from '../../support/elements.js';

async function frameAtCorner() {
  const frame = await mount(
    '<iframe style="position: fixed; inset: 0; width: 700px; height: 500px; border: 0"></iframe>',
  );
  await new Promise((onload) => Object.assign(frame, { onload, srcdoc: '<!doctype html><body>' }));
  return frame.contentDocument;
}

const TAGS = 'spinner slider range-slider field group page-tree page value dialog settings workspace'.split(' ');

for (const rendered of [false, true]) {
  describe(`moved to another document ${rendered ? 'after' : 'before'} its first render`, () => {
    async function move(tag, properties, ...children) {
      const other = await frameAtCorner();
      const element = Object.assign(document.createElement(`facet-${tag}`), properties);
      element.append(...children);
      if (rendered) await document.body.appendChild(element).updateComplete;
      other.body.append(element);
      await settle();
      return element;
    }

    for (const tag of TAGS) {
      it(`<facet-${tag}> has its styles`, async () => {
        const element = await move(tag);
        expect(element.shadowRoot.adoptedStyleSheets.length)
          .to.be.at.least(element.constructor.elementStyles.length)
          .and.above(0);
      });
    }

    it('a spinner steps once for a click', async () => {
      const spinner = await move('spinner', { value: 1 });
      const runTimers = manualTimers();
      await click(part(spinner, 'increment'));
      runTimers();
      expect([spinner.value, part(spinner, 'field').offsetHeight]).to.deep.equal([2, 28]);
    });

    it('a slider has its ticks and follows the pointer', async () => {
      const slider = await move('slider', { value: 0 });
      await click(pointIn(part(slider, 'track')));
      expect([slider.value, !!part(slider, 'tick')]).to.deep.equal([50, true]);
    });

    it('a dialog guards an edit, and locks its own page', async () => {
      const dialog = await move(
        'dialog',
        {},
        Object.assign(document.createElement('input'), { type: 'checkbox', name: 'on' }),
      );
      dialog.show();
      await click(dialog.firstElementChild);
      await press('Escape');
      const locks = [dialog.ownerDocument, document].map(({ documentElement }) => documentElement.style.overflow);
      expect([part(dialog, 'question').open, dialog.values, locks]).to.deep.equal([true, { on: true }, ['hidden', '']]);
    });
  });
}
