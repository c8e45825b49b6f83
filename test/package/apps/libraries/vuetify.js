export { VAutocomplete } from 'vuetify/components/VAutocomplete';
export { VCheckbox } from 'vuetify/components/VCheckbox';
export { VRating } from 'vuetify/components/VRating';
export { VSelect } from 'vuetify/components/VSelect';
export { VSlider } from 'vuetify/components/VSlider';
