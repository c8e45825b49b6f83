import { expect } from '@open-wc/testing';
import { css, CSSResult } from 'lit';
import * as Facet from '../../../dist/index.js';
import { FacetSetting, FacetSettings } from '../../../dist/settings.js';

describe('static styles', () => {
  const names = ['Spinner', 'Slider', 'RangeSlider', 'Field', 'Group', 'Dialog', 'Page', 'PageTree', 'Workspace'];

  for (const element of [...names.map((name) => Facet[`Facet${name}`]), FacetSetting, FacetSettings])
    it(`of ${element.name} is a flat list`, () => {
      expect([...new Set(element.styles.map((each) => each instanceof CSSResult))]).to.eql([true]);
    });

  it('can be extended by a subclass', async () => {
    class Wide extends Facet.FacetSpinner {
      static styles = [
        ...Facet.FacetSpinner.styles,
        css`
          :host {
            margin-top: 7px;
          }
        `,
      ];
    }
    customElements.define('wide-spinner', Wide);
    const spinner = document.body.appendChild(new Wide());
    await spinner.updateComplete;
    expect(getComputedStyle(spinner).marginTop).to.equal('7px');
    spinner.remove();
  });
});
