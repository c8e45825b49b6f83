import { open, openDialog, THREE_PAGES } from '../../support/dialogs.js';
import {
  click,
  drag,
  expect,
  expectAccessible,
  focused,
  isShown,
  mount,
  part,
  pointIn,
  press,
  record,
  replace,
  settle,
  typeOver,
} from '../../support/elements.js';

const shownFields = (dialog) =>
  [...dialog.querySelectorAll('input, facet-spinner')].filter(isShown).map(({ name }) => name);
const labels = (ui) => ui.rows().map((row) => row.textContent.trim());
const box = (dialog) => part(dialog, 'dialog').getBoundingClientRect().toJSON();

describe('the pages of <facet-dialog>', () => {
  it('are shown one at a time, at one size, without touching the markup', async () => {
    const dialog = await mount(`<facet-dialog>${THREE_PAGES}</facet-dialog>`);
    const markup = dialog.innerHTML;
    const ui = await open(dialog);
    const changes = record(dialog, 'facet-page-change', ({ detail }) => detail.page);
    const size = box(dialog);
    expect(shownFields(dialog)).to.deep.equal(['tabSize']);
    await click(ui.row('Font'));
    expect(shownFields(dialog)).to.deep.equal(['family', 'ligatures']);
    await press('ArrowDown');
    expect([shownFields(dialog), changes, box(dialog), dialog.innerHTML]).to.deep.equal([
      ['limit'],
      ['font', 'files'],
      size,
      markup,
    ]);
  });

  it('nest through wrapper elements', async () => {
    const ui = await openDialog(
      '<facet-page label="A"><input name="a"><div><facet-page label="B"><input name="b"></facet-page></div></facet-page>',
    );
    await click(ui.row('B'));
    expect(shownFields(ui.dialog)).to.deep.equal(['b']);
  });

  it('may be added, relabelled, disabled and removed while open', async () => {
    const ui = await openDialog(THREE_PAGES);
    await typeOver(ui.field('tabSize'), '8');
    const [editor, files] = ui.dialog.children;
    ui.dialog.append(Object.assign(document.createElement('facet-page'), { label: '<New>' }));
    files.label = 'Disk';
    editor.lastElementChild.disabled = true;
    await settle();
    await click(ui.row('Font'));
    expect([labels(ui), ui.dialog.page]).to.deep.equal([['Editor', 'Font', 'Disk', '<New>'], 'editor']);
    await click(ui.row('Disk'));
    files.remove();
    await settle();
    expect([ui.dialog.page, ui.dialog.dirty, ui.field('tabSize').value]).to.deep.equal(['<New>', true, 8]);
  });

  it('pass focus on when the one in view is removed', async () => {
    const ui = await openDialog(THREE_PAGES);
    ui.dialog.firstElementChild.remove();
    await settle();
    expect(focused().name).to.equal('limit');
  });

  it('link to the pages below when they have no content', async () => {
    const ui = await openDialog(
      '<facet-page label="A"> <facet-page label="B"><input name="b"></facet-page> </facet-page>',
    );
    await click(part(ui.dialog, 'page').querySelector('button'));
    expect(focused().name).to.equal('b');
  });

  it('are tabs, moved between by arrows, at one size', async () => {
    const ui = await openDialog(THREE_PAGES, 'layout="tabs"');
    const size = box(ui.dialog);
    part(ui.dialog, 'tab').focus();
    const visited = [];
    for (const key of ['ArrowRight', 'End', 'ArrowRight', 'ArrowLeft'])
      visited.push((await press(key), ui.dialog.page));
    expect([visited, box(ui.dialog)]).to.deep.equal([['font', 'files', 'editor', 'files'], size]);
    await expectAccessible(ui.dialog);
  });

  it('all show at once in the single layout', async () => {
    const ui = await openDialog(THREE_PAGES, 'layout="single"');
    expect(shownFields(ui.dialog)).to.deep.equal(['tabSize', 'family', 'ligatures', 'limit']);
  });

  it('are wizard steps, with one check for Enter, Next and the step list', async () => {
    const ui = await openDialog(THREE_PAGES, 'layout="wizard"');
    await press('Enter', 'Enter');
    expect([ui.dialog.page, ui.button('next').disabled]).to.deep.equal(['files', true]);
    expect(ui.dialog.shadowRoot.querySelector('.news').textContent).to.equal('Step 3 of 3: Files. Size limit');
    await ui.act('back');
    await typeOver(ui.field('family'), '');
    await ui.act('back');
    await click(part(ui.dialog, 'steps').querySelector('li:last-child button'));
    await ui.act('next');
    expect([ui.dialog.page, focused().name]).to.deep.equal(['font', 'family']);
    await expectAccessible(ui.dialog);
    await typeOver(ui.field('family'), 'x');
    await press('Enter', 'Enter');
    expect((await ui.closed).action).to.equal('finish');
  });
});

describe('the search of <facet-dialog>', () => {
  it('matches labels, keywords and fields, case and accents aside', async () => {
    const ui = await openDialog(THREE_PAGES);
    const markup = ui.dialog.innerHTML;
    const search = async (text) => {
      await typeOver(part(ui.dialog, 'search'), text);
      const painted = [...(CSS.highlights.get('facet-search') ?? [])].map(String);
      return [
        labels(ui).join(),
        ui.dialog.page,
        part(ui.dialog, 'body').querySelector('[role=status]').textContent.trim(),
        painted.join(),
      ];
    };
    expect(await search('FAMILY')).to.deep.equal(['Editor,Font', 'font', '1 page matches', 'Famíly']);
    expect(await search('size')).to.deep.equal(['Editor,Files', 'editor', '2 pages match', 'size']);
    expect(await search('liga typeface')).to.deep.equal(['Editor,Font', 'font', '1 page matches', 'Liga']);
    expect((await search('zzz')).slice(2)).to.deep.equal(['No page matches', '']);
    await expectAccessible(ui.dialog);
    expect((await search(''))[0]).to.equal('Editor,Font,Files');
    expect([ui.dialog.innerHTML, ui.dialog.dirty]).to.deep.equal([markup, false]);
  });
});

describe('the bounds of <facet-dialog>', () => {
  const SMALL = 'style="--facet-dialog-width: 500px; --facet-dialog-height: 300px"';

  it('follow the header, the edges, the splitter and the keys, and are remembered', async () => {
    const ui = await openDialog(THREE_PAGES, `id="kept" ${SMALL}`);
    const first = box(ui.dialog);
    const dragBy = ([x, y], dx, dy) => drag([x, y], [x + dx, y + dy]);
    await dragBy(pointIn(part(ui.dialog, 'header')), -40, -30);
    await dragBy(pointIn(part(ui.dialog, 'dialog'), 1, 1), 50, 20);
    await dragBy(pointIn(part(ui.dialog, 'splitter')), 55, 0);
    await press('ArrowLeft');
    part(ui.dialog, 'header').querySelector('button').focus();
    await press('ArrowRight', 'Shift+ArrowDown');
    await click(ui.row('Files'));
    const moved = box(ui.dialog);
    expect([moved.width, moved.height]).to.deep.equal([550, 336]);
    expect(moved.x - first.x).to.be.closeTo(-24, 1);
    expect(moved.y - first.y).to.be.closeTo(-30, 1);
    await ui.act('cancel');

    const { dialog } = await openDialog(THREE_PAGES, 'persist="kept"');
    expect([box(dialog), dialog.page, part(dialog, 'splitter').ariaValueNow]).to.deep.equal([moved, 'files', '35']);
  });

  it('open from the sample of format version 1', async () => {
    localStorage.setItem(
      'facet-elements:dialog:old',
      await (await fetch('/test/fixtures/dialog-state.v1.json')).text(),
    );
    const { dialog } = await openDialog(
      '<facet-page label="A"></facet-page><facet-page label="B"></facet-page>',
      'id="old"',
    );
    expect(box(dialog)).to.include({ x: 40, y: 30, width: 700, height: 420 });
    expect([dialog.page, part(dialog, 'splitter').ariaValueNow]).to.deep.equal(['B', '35']);
  });

  it('are not stored with persist="none"', async () => {
    const ui = await openDialog(THREE_PAGES, 'id="a" persist="none"');
    await ui.act('ok');
    expect(localStorage.length).to.equal(0);
  });

  it('need no storage', async () => {
    for (const name of ['getItem', 'setItem']) {
      replace(Storage.prototype, name, () => {
        throw new DOMException('Blocked', 'SecurityError');
      });
    }
    const ui = await openDialog(THREE_PAGES, 'id="blocked"');
    await typeOver(ui.field('tabSize'), '2');
    await ui.act('ok');
    expect((await ui.closed).values.tabSize).to.equal(2);
  });
});
