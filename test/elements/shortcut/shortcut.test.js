import { sendKeys } from '@web/test-runner-commands';
import { matchesShortcut } from '../../../dist/shortcut.js';
import { openDialog } from '../../support/dialogs.js';
import {
  click,
  expect,
  expectAccessible,
  focused,
  isShown,
  mount,
  part,
  press,
  record,
  replace,
  settle,
  type,
} from '../../support/elements.js';

const isRecording = (field) => field.matches(':state(recording)');

async function mounted(attributes = 'value="Mod+S"') {
  const page = await mount(
    `<div><facet-shortcut label="Save" ${attributes}></facet-shortcut><input aria-label="Next"></div>`,
  );
  const field = page.firstElementChild;
  return { page, field, events: record(page, 'input change'), shown: () => part(field, 'keys').textContent };
}

async function typeAsText(field, text) {
  await click(part(field, 'edit'));
  await type(text);
}

describe('<facet-shortcut>', () => {
  it('records the next combination, which the page does not hear', async () => {
    const { page, field, events, shown } = await mounted();
    const matched = [];
    const listener = (event) => matchesShortcut(event, 'Mod+Shift+Y') && matched.push(event);
    addEventListener('keydown', listener, true);
    await click(part(field, 'button'));
    const heard = record(page, 'keydown keypress', ({ key }) => key);
    expect([isRecording(field), part(field, 'message').textContent]).to.deep.equal([
      true,
      'Recording. Press the keys, or Escape to cancel.',
    ]);
    await expectAccessible(page);
    await press('Control+Shift+y');
    expect([field.value, shown(), isRecording(field), events]).to.deep.equal([
      'Mod+Shift+Y',
      'Ctrl+Shift+Y',
      false,
      ['input', 'change'],
    ]);
    expect([heard, matched, part(field, 'message').textContent]).to.deep.equal([[], [], 'Recorded Ctrl+Shift+Y.']);
    removeEventListener('keydown', listener, true);
  });

  it('records Space and Enter without starting again', async () => {
    const { field } = await mounted();
    field.focus();
    for (const [start, key] of [
      ['Enter', 'Space'],
      ['Space', 'Enter'],
      ['Space', 'Space'],
    ]) {
      await press(...[start, key].map((name) => name.replace('Space', ' ')));
      expect([field.value, isRecording(field)]).to.deep.equal([key, false]);
    }
  });

  it('takes no key that is held on for the next', async () => {
    const { field, page } = await mounted();
    const repeat = (key) =>
      part(field, 'button').dispatchEvent(
        new KeyboardEvent('keydown', { key, code: key, repeat: true, bubbles: true, composed: true }),
      );
    field.focus();
    await press('Enter');
    const heard = record(page, 'keydown');
    repeat('Enter');
    await sendKeys({ down: 'F4' });
    repeat('F4');
    await sendKeys({ up: 'F4' });
    expect([field.value, heard]).to.deep.equal(['F4', []]);
  });

  it('is cancelled by Escape, Tab, a click elsewhere, disabling and removal', async () => {
    const { page, field, events } = await mounted();
    const ends = [
      () => press('Escape'),
      () => press('Tab'),
      () => click(page.lastElementChild),
      () => ((field.readonly = true), settle().then(() => (field.readonly = false))),
      () => page.prepend(field),
    ];
    for (const end of ends) {
      await click(part(field, 'button'));
      await end();
      const heard = record(document.body, 'keydown');
      await press('F4');
      expect([isRecording(field), field.value, events, heard], String(end)).to.deep.equal([
        false,
        'Mod+S',
        [],
        ['keydown'],
      ]);
    }
  });

  it('is cleared, and keeps focus', async () => {
    const { field, events, shown } = await mounted();
    await click(part(field, 'clear'));
    expect([field.value, shown(), events, focused().id]).to.deep.equal(['', 'Not set', ['input', 'change'], 'control']);
  });

  it('takes a text, which a write of the same value leaves alone', async () => {
    const { page, field, shown } = await mounted();
    field.addEventListener('input', () => (field.value = `${field.value}`));
    await typeAsText(field, 'shift + esc');
    expect([field.value, part(field, 'input').value]).to.deep.equal(['Shift+Escape', 'shift + esc']);
    await expectAccessible(page);
    await press('Enter');
    expect([shown(), focused().id, isRecording(field)]).to.deep.equal(['Shift+Esc', 'control', false]);
    await typeAsText(field, 'tab');
    await press('Escape');
    expect(field.value).to.equal('Shift+Escape');
    await typeAsText(field, 'tab');
    await click(page.lastElementChild);
    expect([field.value, isShown(part(field, 'input'))]).to.deep.equal(['Tab', false]);
  });

  it('refuses a sequence by name, and keeps the text to be mended', async () => {
    const { field } = await mounted();
    await typeAsText(field, 'Ctrl+K Ctrl+S');
    expect(part(field, 'message').textContent).to.equal('');
    await press('Enter');
    expect([field.validity.badInput, focused().value]).to.deep.equal([true, 'Ctrl+K Ctrl+S']);
    expect(part(field, 'message').textContent).to.match(/Sequences are not supported/);
    await press('Escape');
    expect([field.value, field.validity.valid, focused().id]).to.deep.equal(['Mod+S', true, 'control']);
  });

  it('warns of keys that browsers keep, and of a value that it can’t read', async () => {
    const { field, shown } = await mounted('value="mod+t"');
    expect([field.value, field.validity.valid]).to.deep.equal(['Mod+T', true]);
    expect(part(field, 'warning').textContent).to.match(/Browsers keep/);
    field.value = 'Hyper+<b>';
    await settle();
    expect([shown(), part(field, 'warning').textContent]).to.deep.equal(['Hyper+<b>', 'No key is called “Hyper”.']);
  });

  it('shows and records as a Mac does', async () => {
    replace(navigator, 'platform', 'MacIntel');
    const { field, shown } = await mounted('value="Mod+Shift+S"');
    expect(shown()).to.equal('⇧⌘S');
    field.focus();
    await press('Enter', 'Control+y');
    expect([field.value, shown()]).to.deep.equal(['Ctrl+Y', '⌃Y']);
  });

  it('takes part in a dialog, which hears none of its keys', async () => {
    const ui = await openDialog(
      '<facet-group><facet-shortcut name="save" label="Save" value="ctrl + s"></facet-shortcut></facet-group>',
    );
    const field = ui.field('save');
    field.focus();
    await press('Enter', 'Escape', 'Enter', 'Enter');
    await typeAsText(field, 'x');
    await press('Escape');
    expect([ui.dialog.open, ui.isAsking(), field.matches(':state(changed)')]).to.deep.equal([true, false, true]);
    await typeAsText(field, 'nonsense');
    await ui.act('ok');
    expect([ui.dialog.open, focused().value]).to.deep.equal([true, 'nonsense']);
    await ui.act('defaults');
    expect([field.value, field.matches(':state(changed)')]).to.deep.equal(['Ctrl+S', false]);
    await typeAsText(field, 'mod+e');
    await ui.act('ok');
    expect((await ui.closed).values).to.deep.equal({ save: 'Mod+E' });
  });

  it('sends only finished values to an instant dialog', async () => {
    const ui = await openDialog('<facet-shortcut name="save" label="Save" value="Mod+S"></facet-shortcut>', 'instant');
    const applied = record(ui.dialog, 'facet-apply', ({ detail }) => detail.values.save);
    await typeAsText(ui.field('save'), 'f12');
    await press('Enter', 'Enter', 'F4');
    await settle();
    expect(applied).to.deep.equal(['F12', 'F4']);
  });
});
