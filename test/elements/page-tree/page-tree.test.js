import {
  click,
  expect,
  expectAccessible,
  focused,
  mount,
  part,
  press,
  record,
  settle,
  type,
  warnings,
} from '../../support/elements.js';

const node = (label, children, more) => Object.freeze({ id: label.toLowerCase(), label, children, ...more });
const NODES = [
  node('Fruit', [node('Apple'), node('Élder berry')]),
  node('Nuts', [node('Pecan')]),
  node('Off', undefined, { disabled: true }),
  node('Fig'),
];

async function treeOf(nodes, attributes = '') {
  const tree = await mount(`<facet-page-tree label="Food" style="height: 280px" ${attributes}></facet-page-tree>`);
  tree.nodes = nodes;
  await settle();
  const rows = () => [...tree.shadowRoot.querySelectorAll('[role=treeitem]')];
  return {
    tree,
    rows,
    labels: () => rows().map((row) => row.querySelector('[part=label]').textContent),
    chosen: record(tree, 'facet-select', (event) => event.detail.id),
    tabStops: () => tree.shadowRoot.querySelectorAll('[tabindex="0"]').length,
  };
}
const focusedLabel = () => focused().textContent.trim();

describe('<facet-page-tree>', () => {
  it('moves by keys, and selects only on Enter or Space', async () => {
    const { tree, chosen } = await treeOf(NODES);
    const visited = [];
    tree.focus();
    for (const key of [
      'ArrowRight',
      'ArrowRight',
      'ArrowDown',
      'ArrowLeft',
      'ArrowLeft',
      'ArrowDown',
      'End',
      'Home',
      'PageDown',
    ]) {
      visited.push((await press(key), focusedLabel()));
    }
    expect(visited).to.deep.equal(['Fruit', 'Apple', 'Élder berry', 'Fruit', 'Fruit', 'Nuts', 'Fig', 'Fruit', 'Fig']);
    await press('Enter', 'ArrowUp', 'Enter', 'ArrowUp', ' ');
    expect([chosen, tree.selected]).to.deep.equal([['fig', 'nuts'], 'nuts']);
    await expectAccessible(tree);
  });

  it('expands siblings on *, finds by typing, and leaves shortcuts alone', async () => {
    const { tree, labels } = await treeOf(NODES);
    tree.focus();
    await type('*');
    expect(labels()).to.have.length(7);
    await type('elder b');
    expect(focusedLabel()).to.equal('Élder berry');
    const prevented = record(tree, 'keydown', (event) => event.defaultPrevented);
    await press('Control+ArrowDown');
    expect(prevented).not.to.include(true);
  });

  it('mirrors its arrows in right-to-left text', async () => {
    const { tree, labels } = await treeOf(NODES, 'dir="rtl"');
    tree.focus();
    await press('ArrowLeft');
    expect(labels()).to.include('Apple');
  });

  it("doesn't select on a click of the expander", async () => {
    const { tree, rows, labels, chosen } = await treeOf(NODES);
    await click(part(tree, 'expander'));
    expect([labels().length, chosen, tree.selected]).to.deep.equal([6, [], null]);
    await click(rows()[1]);
    expect(chosen).to.deep.equal(['apple']);
  });

  it('keeps one tab stop, and focus, whatever happens to the focused row', async () => {
    const { tree, tabStops } = await treeOf(NODES);
    tree.selected = 'pecan';
    tree.focus();
    const changes = [
      () => tree.collapse('nuts'),
      () => (tree.filter = 'apple'),
      () => (tree.nodes = []),
      () => ((tree.filter = ''), (tree.nodes = NODES)),
    ];
    for (const change of changes) {
      change();
      await settle();
      expect([tabStops(), focused().tabIndex, document.activeElement === tree]).to.deep.equal([1, 0, true]);
    }
  });

  it('shows 100,000 nodes with few rows, and scrolls to the selected one', async () => {
    const many = (count, prefix, children) =>
      Array.from({ length: count }, (_, index) => node(`${prefix}${index}`, children?.(`${prefix}${index}-`)));
    const { tree, rows, tabStops } = await treeOf([]);
    tree.nodes = many(100, 'n', (prefix) => many(999, prefix));
    tree.expandAll();
    tree.selected = 'n77-500';
    await settle();
    const row = part(tree, 'selected');
    expect(rows().length).to.be.below(40);
    expect([row.ariaLevel, row.ariaPosInSet, row.ariaSetSize]).to.deep.equal(['2', '501', '999']);
    expect(row.getBoundingClientRect().bottom).to.be.closeTo(tree.getBoundingClientRect().bottom, 1);
    tree.focus();
    await settle();
    tree.shadowRoot.firstElementChild.scrollTop = 0;
    await settle();
    expect([rows()[0].textContent.trim(), tabStops(), focusedLabel()]).to.deep.equal(['n0', 1, 'n77-500']);
    await press('End');
    expect(focusedLabel()).to.equal('n99-998');
  });

  it('ends lazy loading on success, on an empty result and on failure, with a retry', async () => {
    const loads = [];
    const lazy = () => new Promise((resolve, reject) => loads.push({ resolve, reject }));
    const { tree, rows, labels } = await treeOf([node('Empty', lazy), node('Flaky', lazy)]);
    tree.expand('empty');
    tree.expand('flaky');
    await settle();
    expect(rows().map((row) => row.ariaBusy)).to.deep.equal(['true', 'true']);
    loads[0].resolve([]);
    loads[1].reject(new Error('Offline'));
    await settle();
    expect(rows().map((row) => [row.ariaBusy, row.ariaExpanded])).to.deep.equal([
      [null, null],
      [null, 'false'],
    ]);
    await expectAccessible(tree);
    await click(rows()[1].querySelector('[role=alert]'));
    loads[2].resolve([node('Found')]);
    await settle();
    expect(labels()).to.deep.equal(['Empty', 'Flaky', 'Found']);
  });

  it('takes nodes as JSON, shows markup as text, and warns of broken JSON', async () => {
    const warned = warnings();
    const tree = await mount(
      `<facet-page-tree nodes='[{"id":"__proto__","label":"<b>x</b>"}]' selected="__proto__"></facet-page-tree>`,
    );
    expect(part(tree, 'selected').textContent.trim()).to.equal('<b>x</b>');
    tree.setAttribute('nodes', '[{');
    expect([tree.nodes, warned.length]).to.deep.equal([[], 1]);
  });
});
