import { cleanup, render, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import * as Facet from 'facet-elements/react';
import * as FacetVue from 'facet-elements/vue';
import React from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { createApp, h, reactive } from 'vue';

afterEach(cleanup);

const inside = (element, selector) =>
  waitFor(() => element.shadowRoot.querySelector(selector) ?? expect.fail(`No ${selector}`));
const button = (dialog, action) => inside(dialog, `[data-action=${action}]`);

async function typeOver(spinner, text) {
  const input = await inside(spinner, 'input');
  await userEvent.tripleClick(input);
  await userEvent.keyboard(text);
}

test('a spinner gets its props, reads typing and steps, and takes part in a form', async () => {
  const onChange = vi.fn();
  render(
    <form>
      <Facet.FacetSpinner name="size" label="Size" defaultValue={4} max={20} onChange={onChange} />
      <Facet.FacetShortcut name="keys" label="Keys" defaultValue="F2" />
    </form>,
  );
  const [form, spinner] = [document.querySelector('form'), document.querySelector('facet-spinner')];
  expect([spinner.label, spinner.value]).toEqual(['Size', 4]);
  await typeOver(spinner, '12{ArrowUp}');
  await userEvent.click(await inside(spinner, '[part=increment]'));
  expect([spinner.value, new FormData(form).get('size'), form.checkValidity()]).toEqual([14, '14', true]);
  expect(onChange).toHaveBeenCalled();
  await typeOver(spinner, '21');
  expect([spinner.validity.rangeOverflow, form.checkValidity()]).toEqual([true, false]);
  form.reset();
  expect(spinner.value).toBe(4);
  await userEvent.click(await inside(document.querySelector('facet-shortcut'), '[part=button]'));
  await userEvent.keyboard('{F4}');
  expect(new FormData(form).get('keys')).toBe('F4');
});

test('a dialog with pages refuses a bad value, applies a good one, and cancels', async () => {
  const onApply = vi.fn();
  render(
    <Facet.FacetDialog open heading="Settings" onFacetApply={({ detail }) => onApply(detail.values)}>
      <Facet.FacetPage label="One">
        <Facet.FacetGroup label="Group">
          <Facet.FacetField label="Name">
            <input name="name" defaultValue="a" />
          </Facet.FacetField>
          <Facet.FacetSpinner name="size" label="Size" defaultValue={4} max={20} />
        </Facet.FacetGroup>
      </Facet.FacetPage>
      <Facet.FacetPage label="Two">
        <Facet.FacetSlider name="level" label="Level" defaultValue={3} />
        <Facet.FacetRangeSlider name="range" label="Range" defaultValue="1 2" />
      </Facet.FacetPage>
    </Facet.FacetDialog>,
  );
  const [dialog, spinner] = [document.querySelector('facet-dialog'), document.querySelector('facet-spinner')];
  const ok = await button(dialog, 'ok');
  await userEvent.type(document.querySelector('[name=name]'), 'b');
  await typeOver(spinner, '21');
  await userEvent.click(ok);
  expect([dialog.open, onApply.mock.calls]).toEqual([true, []]);
  await typeOver(spinner, '8');
  await userEvent.click(ok);
  await waitFor(() => expect(dialog.open).toBe(false));
  expect(onApply.mock.calls).toEqual([[{ name: 'ab', size: 8, level: 3, range: [1, 2] }]]);

  const shown = dialog.show();
  await typeOver(spinner, '9');
  await userEvent.click(await button(dialog, 'cancel'));
  expect([(await shown).action, spinner.value]).toEqual(['cancel', 8]);
});

test('the settings editor and the workspace render', async () => {
  render(
    <>
      <Facet.FacetWorkspace />
      <Facet.FacetSettings open schema={{ properties: { size: { type: 'integer', default: 2 } } }} />
    </>,
  );
  const settings = document.querySelector('facet-settings');
  await inside(document.querySelector('facet-workspace'), '[part=empty]');
  await typeOver(await inside(settings, 'facet-spinner'), '5');
  await userEvent.click(await button(settings, 'ok'));
  await waitFor(() => expect(settings.store.values).toEqual({ size: 5 }));
});

test("Vue's components follow their models", async () => {
  const state = reactive({ open: true, values: { size: 1 } });
  const models = () => ({
    ...state,
    'onUpdate:open': (open) => (state.open = open),
    'onUpdate:values': (values) => (state.values = values),
  });
  const app = createApp(() => h(FacetVue.FacetDialog, models(), () => h(FacetVue.FacetSpinner, { name: 'size' })));
  app.mount(document.body.appendChild(document.createElement('div')));
  const ok = await button(document.querySelector('facet-dialog'), 'ok');
  await typeOver(document.querySelector('facet-spinner'), '3');
  await userEvent.click(ok);
  await waitFor(() => expect(state).toEqual({ open: false, values: { size: 3 } }));
  app.unmount();
});
