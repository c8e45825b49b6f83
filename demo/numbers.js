import { NumberPolicy, SpinnerNumberModel } from '../dist/cdn/facet.js';

const CONTROLS = 'facet-spinner, facet-slider, facet-range-slider';

const zoom = document.querySelector('#zoom');
zoom.policy = new NumberPolicy.ValueVariable(0.01, 100, { currentValue: () => zoom.value });

const volume = new SpinnerNumberModel(40, 0, 100, 1);
for (const view of document.querySelectorAll('.shared')) view.model = volume;

for (const card of document.querySelectorAll('section')) {
  const control = card.querySelector(CONTROLS);
  const showValue = () => {
    card.querySelector('output').value = `value: ${control.value}${typeof control.value === 'bigint' ? 'n' : ''}`;
  };
  card.addEventListener('input', showValue);
  showValue();
}

document.querySelector('#locale').addEventListener('change', ({ target }) => {
  for (const control of document.querySelectorAll(CONTROLS)) control.locale = target.value;
});
