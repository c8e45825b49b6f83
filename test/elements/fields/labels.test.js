import { click, expect, mount, part } from '../../support/elements.js';

const PARTS = `Width<span hidden> a</span><span aria-hidden="true"> b</span><span style="display: none"> c</span>
  <b><span style="visibility: hidden">d</span></b>`;

describe('a label', () => {
  it('names a spinner without its hidden parts', async () => {
    const page = await mount(
      `<div><label for="width">${PARTS}</label><facet-spinner id="width"></facet-spinner></div>`,
    );
    expect(part(page.lastElementChild, 'input').ariaLabel).to.equal('Width');
  });

  it("names a field's control without its hidden parts", async () => {
    const field = await mount(`<facet-field><span slot="label">${PARTS}</span><input></facet-field>`);
    expect(field.lastElementChild.ariaLabel).to.equal('Width');
  });

  for (const inner of [
    '<select size="2"><option>A<option>B</select>',
    '<textarea></textarea>',
    '<facet-spinner></facet-spinner>',
    '<span tabindex="0">Help</span>',
  ]) {
    it(`of a field leaves a click on ${inner} to that`, async () => {
      const field = await mount(
        `<facet-field><span slot="label"><b>Every</b> ${inner}</span><input type="checkbox"></facet-field>`,
      );
      const [words, control] = field.firstElementChild.children;
      await click(control);
      expect([field.lastElementChild.checked, document.activeElement === control]).to.deep.equal([false, true]);
      await click(words);
      expect(field.lastElementChild.checked).to.be.true;
    });
  }
});
