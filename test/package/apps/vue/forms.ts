import { createApp } from 'vue';
import Components from './Components.vue';

createApp(Components).mount('#app');
