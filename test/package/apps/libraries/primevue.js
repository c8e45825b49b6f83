export { default as PrimeVue } from 'primevue/config';
export { default as InputMask } from 'primevue/inputmask';
export { default as InputNumber } from 'primevue/inputnumber';
export { default as RadioButton } from 'primevue/radiobutton';
export { default as ToggleSwitch } from 'primevue/toggleswitch';
