import { openDialog } from '../../support/dialogs.js';
import { click, expect, press, settle } from '../../support/elements.js';

const items = (role, attribute, ...labels) =>
  labels.map((label, at) => `<div role="${role}" ${attribute}="${!at}">${label}</div>`).join('');

/** Has a click on an item make it the only one that is on. */
function choosesOnClick(list, attribute) {
  list.onclick = ({ target }) => {
    for (const each of list.querySelectorAll(`[${attribute}]`)) each.setAttribute(attribute, each === target);
  };
}

describe('an ARIA list box or tree', () => {
  for (const [role, item, attribute] of [
    ['listbox', 'option', 'aria-selected'],
    ['listbox', 'option', 'aria-checked'],
    ['tree', 'treeitem', 'aria-selected'],
    ['tree', 'treeitem', 'aria-checked'],
  ]) {
    it(`is guarded while ${attribute} differs in a ${role}`, async () => {
      const ui = await openDialog(`<div role="${role}">${items(item, attribute, 'A', 'B')}</div>`);
      const list = ui.dialog.firstElementChild;
      choosesOnClick(list, attribute);
      await click(list.children[1]).then(settle);
      expect([ui.button('apply').disabled, ui.dialog.values]).to.deep.equal([false, {}]);
      await press('Escape');
      await ui.act('keep-editing');
      await click(list.children[0]);
      expect(ui.dialog.dirty).to.be.false;
    });
  }

  it('is not edited by folding, and keeps an edit that is folded away', async () => {
    const ui = await openDialog('<div role="tree"><div role="treeitem"><b>Top</b><div role="group"></div></div></div>');
    const [top, group] = ui.dialog.querySelector('[role=treeitem]').children;
    top.onclick = () => (group.innerHTML = group.innerHTML ? '' : items('treeitem', 'aria-checked', 'A', 'B'));
    choosesOnClick(group, 'aria-checked');
    for (let count = 0; count < 3; count++) {
      await click(top);
      expect(ui.dialog.dirty).to.be.false;
    }
    await click(group.children[1]).then(settle);
    await click(top);
    expect(ui.dialog.dirty).to.be.true;
  });

  it("takes no part as a select's popup, and hides no control that it holds", async () => {
    const ui = await openDialog(`<button aria-haspopup="listbox" aria-controls="popup">A</button>
      <div role="listbox" id="popup">${items('option', 'aria-selected', 'A', 'B')}</div>
      <div role="tree"><div role="treeitem"><input type="checkbox" name="leaf"></div></div>`);
    const popup = ui.dialog.children[1];
    choosesOnClick(popup, 'aria-selected');
    await click(popup.children[1]);
    expect([ui.dialog.dirty, ui.dialog.values]).to.deep.equal([false, { leaf: false }]);
  });
});

describe('a tags field that puts an assigned value in its own words', () => {
  async function openTags() {
    const ui = await openDialog(
      '<div><span contenteditable>…</span><input name="tags" tabindex="-1"></div><hr><input>',
    );
    await click(ui.dialog.lastElementChild);
    ui.dialog.appliedValues = { tags: 'a,b' };
    return ui;
  }

  it('has no edit until the user makes one', async () => {
    const ui = await openTags();
    ui.field('tags').value = '["a","b"]';
    await click(ui.dialog.querySelector('span'));
    expect([ui.dialog.dirty, ui.dialog.appliedValues]).to.deep.equal([false, { tags: '["a","b"]' }]);
    ui.field('tags').value = '["a"]';
    expect(ui.dialog.dirty).to.be.true;
  });

  it('has an edit if the user acts first', async () => {
    const ui = await openTags();
    await click(ui.dialog.querySelector('span'));
    ui.field('tags').value = '["a"]';
    expect(ui.dialog.dirty).to.be.true;
  });
});

describe('Escape in a select that stops every key', () => {
  for (const isExpanded of [false, true]) {
    it(`${isExpanded ? 'is left to its popup' : 'closes the dialog while it has no popup'}`, async () => {
      const ui = await openDialog(`<div><input role="combobox" aria-expanded="${isExpanded}"></div>`);
      ui.dialog.firstElementChild.onkeydown = (event) => event.stopPropagation();
      await press('Escape');
      expect(ui.dialog.open).to.equal(isExpanded);
    });
  }
});
