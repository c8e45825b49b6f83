import { open, openDialog } from '../../support/dialogs.js';
import {
  click,
  expect,
  focused,
  isShown,
  manualTimers,
  mount,
  mouse,
  part,
  press,
  record,
  replace,
  settle,
  type,
  typeOver,
  warnings,
} from '../../support/elements.js';

const MODES = ['modal', 'overlay', 'modeless', 'inline'];
const FIELDS = {
  'a native field': '<facet-field label="N"><input name="n" pattern="[0-5.]*"></facet-field>',
  'a spinner': '<facet-spinner name="n" label="N" max="6" step="any"></facet-spinner>',
};

for (const [name, markup] of Object.entries(FIELDS)) {
  describe(name, () => {
    it('keeps focus, caret and its unfinished text through every change of mode', async () => {
      const ui = await openDialog(`<input name="first">${markup}`, 'instant');
      const applied = record(ui.dialog, 'facet-apply', ({ detail }) => String(detail.values.n));
      await typeOver(ui.field('n'), '5.');
      for (const mode of [...MODES.slice(1), 'modal', 'inline', 'overlay']) {
        ui.dialog.mode = mode;
        await settle();
        await type('1');
      }
      await press('Enter');
      await settle();
      expect(applied).to.deep.equal(['5.111111']);
    });

    for (const where of ['on a page', 'in an instant dialog']) {
      it(`lets the click that leaves it invalid reach the checkbox below, ${where}`, async () => {
        const content = `${markup}<facet-field label="On"><input type="checkbox"></facet-field>`;
        const box =
          where === 'on a page' ? await mount(`<div>${content}</div>`) : (await openDialog(content, 'instant')).dialog;
        const checkbox = box.querySelector('[type=checkbox]');
        await typeOver(box.querySelector('[name=n]'), '9');
        await mouse.moveTo(checkbox);
        await mouse.down();
        await settle();
        await mouse.up();
        await settle();
        expect([checkbox.checked, box.firstElementChild.matches(':state(user-invalid)')]).to.deep.equal([true, true]);
        if (box.open) expect(part(box, 'message').textContent).to.match(/N: ./);
      });
    }

    it('has its page read and drawn once for a keystroke', async () => {
      const ui = await openDialog(`${markup}<input name="other">`);
      await typeOver(ui.field('n'), '1');
      await settle();
      const counts = { reads: 0, draws: 0 };
      Object.defineProperty(ui.field('other'), 'value', { get: () => (counts.reads++, 'x') });
      const { render } = ui.dialog;
      replace(ui.dialog, 'render', () => (counts.draws++, render.call(ui.dialog)));
      for (const key of ['2', 'Backspace']) await press(key).then(settle);
      expect(counts).to.deep.equal({ reads: 2, draws: 2 });
    });
  });
}

describe('an overlay', () => {
  for (const outside of [
    '<button>Inbox <span role="status">3</span></button>',
    '<a href="#" aria-live="polite">3</a>',
  ]) {
    it(`keeps Tab from ${outside}, which stays live`, async () => {
      const page = await mount(`<div><facet-dialog mode="overlay"><input></facet-dialog>${outside}</div>`);
      const holder = page.lastElementChild;
      const reached = record(holder, 'focus');
      const ui = await open(page.firstElementChild);
      ui.button('ok').focus();
      page.insertAdjacentHTML('beforeend', '<button>Toast</button>');
      await press('Tab');
      expect([reached, focused().textContent, holder.closest('[inert]')]).to.deep.equal([[], 'Toast', null]);
      ui.dialog.close();
      expect(holder.hasAttribute('tabindex')).to.be.false;
    });
  }
});

describe('a control that the dialog only half understands', () => {
  for (const member of ['value', 'checked', 'validity', 'validationMessage', 'type', 'name', 'label', 'labels']) {
    it(`breaks nothing if its ${member} throws`, async () => {
      const tag = `throws-${member.toLowerCase()}`;
      const Control = class extends HTMLElement {
        static formAssociated = true;
      };
      Object.defineProperty(Control.prototype, member, { get: () => JSON.parse('') });
      customElements.define(tag, Control);
      const ui = await openDialog(`<facet-field label="X"><${tag}></${tag}></facet-field><input name="a">`);
      await typeOver(ui.field('a'), 'x');
      await ui.act('defaults');
      await typeOver(ui.field('a'), 'y');
      await ui.act('ok');
      expect(await ui.closed).to.deep.equal({ action: 'ok', values: { a: 'y' } });
    });
  }

  it('is edited when only a link or a colour in its text has changed', async () => {
    for (const change of [(link) => (link.href = '/new'), (link) => (link.firstChild.style.color = 'red')]) {
      const ui = await openDialog('<div contenteditable><a href="/old"><span>A</span></a></div><button>Do</button>');
      ui.dialog.lastElementChild.onclick = () => change(ui.dialog.querySelector('a'));
      await click(ui.dialog.lastElementChild);
      expect(ui.dialog.dirty).to.be.true;
      ui.dialog.close('close');
    }
  });

  it('is edited when a thumb has moved that its value says nothing of', async () => {
    customElements.define(
      'odd-slider',
      class extends HTMLElement {
        static formAssociated = true;
        value = 0;
      },
    );
    const ui = await openDialog('<odd-slider name="span"><input type="range"><input type="range"></odd-slider>');
    ui.field('span').lastElementChild.focus();
    await press('ArrowRight', 'Escape');
    expect([ui.isAsking(), ui.dialog.values]).to.deep.equal([true, {}]);
  });

  it("can't keep the dialog open by ignoring Escape", async () => {
    const ui = await openDialog('<input role="combobox" aria-expanded="true" aria-label="Font">');
    await press('Escape');
    expect(isShown(ui.dialog.firstElementChild)).to.be.true;
    await press('Escape');
    expect(ui.dialog.open).to.be.false;
  });
});

describe('a widget with no value', () => {
  for (const [markup, attribute, to] of [
    ['<div role="slider" tabindex="0" aria-valuetext="Dark">x</div>', 'aria-valuetext', 'Light'],
    ['<div role="slider" tabindex="0" aria-valuenow="1" aria-valuetext="1, 1">x</div>', 'aria-valuetext', '1, 2'],
    ['<div role="spinbutton" tabindex="0" aria-valuenow="1">x</div>', 'aria-valuenow', '2'],
    ['<button aria-pressed="false">Bold</button>', 'aria-pressed', 'true'],
  ]) {
    it(`is guarded, and Cancel warns and leaves it alone: ${markup}`, async () => {
      const warned = warnings();
      const ui = await openDialog(markup);
      const widget = ui.dialog.firstElementChild;
      const clicks = record(widget, 'click');
      widget.onclick = () => widget.setAttribute(attribute, to);
      await click(widget).then(settle);
      expect(ui.dialog.dirty).to.be.true;
      const runTimers = manualTimers();
      ui.dialog.close();
      runTimers();
      expect([clicks.length, warned.filter((text) => text.includes('<facet-value>')).length]).to.deep.equal([1, 1]);
    });
  }

  it('is no edit if it is a toggle button in a toolbar, or one that controls another element', async () => {
    const ui = await openDialog(
      '<p role="toolbar"><button aria-pressed="false">B</button></p><button aria-pressed="false" aria-controls="a">A</button>',
    );
    for (const button of ui.dialog.querySelectorAll('button')) {
      button.onclick = () => (button.ariaPressed = 'true');
      await click(button);
    }
    expect(ui.dialog.dirty).to.be.false;
  });
});

describe('a select that a widget has replaced', () => {
  for (const follows of [false, true]) {
    it(`gets ${follows ? 'no' : 'a'} warning if the widget ${follows ? 'shows' : 'misses'} an assigned value`, async () => {
      const warned = warnings();
      const ui = await openDialog('<select name="s" hidden><option>a<option>b</select><div role="combobox">a</div>');
      const runTimers = manualTimers();
      ui.dialog.appliedValues = { s: 'b' };
      if (follows) ui.dialog.lastElementChild.textContent = 'b';
      runTimers();
      expect(warned.filter((text) => text.includes('assigned value'))).to.have.length(follows ? 0 : 1);
    });
  }
});

describe('an instant dialog whose controls depend on each other', () => {
  for (const [what, markup] of [
    ['a select', '<select name="first"><option>a<option>b</select>'],
    ['a checkbox', '<input type="checkbox" name="first">'],
  ]) {
    it(`sends ${what} together with what its change listener sets`, async () => {
      const ui = await openDialog(`${markup}<input name="second" value="old">`, 'instant');
      const applied = record(ui.dialog, 'facet-apply', ({ detail }) => detail.changed.join());
      ui.field('first').onchange = () => (ui.field('second').value = 'new');
      if (what === 'a select') await (ui.field('first').focus(), press('ArrowDown'));
      else await click(ui.field('first'));
      await settle();
      expect(applied).to.deep.equal(['first,second']);
    });
  }

  for (const other of [
    '<facet-field label="High"><input name="high" value="5"></facet-field>',
    '<facet-spinner label="High" name="high" value="5"></facet-spinner>',
  ]) {
    it(`loses no click to a complaint of another ${other.slice(1, 12)}`, async () => {
      const ui = await openDialog(`<input name="low" value="1">${other}<div><input type="checkbox"></div>`, 'instant');
      const checkbox = ui.dialog.querySelector('[type=checkbox]');
      ui.dialog.validator = ({ low, high }) => ({ high: +low > +high && 'Too low. '.repeat(30) });
      await typeOver(ui.field('low'), '9');
      await mouse.moveTo(checkbox);
      await mouse.down();
      await settle();
      await mouse.up();
      await settle();
      expect([checkbox.checked, ui.dialog.children[1].matches(':state(user-invalid)')]).to.deep.equal([true, true]);
    });
  }
});

describe('a page whose reset has every element inherit box-sizing', () => {
  it('reaches the content of a page, a group, a field and a <facet-value>', async () => {
    const { dialog } = await openDialog(`<style>html { box-sizing: border-box } * { box-sizing: inherit }</style>
      <facet-page label="One"><facet-group><facet-field><facet-value><p>Text</p></facet-value></facet-field></facet-group>
      <p>Text</p></facet-page>`);
    const sizings = [...dialog.querySelectorAll('p')].map((each) => getComputedStyle(each).boxSizing);
    expect(sizings).to.eql(['border-box', 'border-box']);
  });
});
