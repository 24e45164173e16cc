import DefaultTheme from 'vitepress/theme-without-fonts';
import { defineAsyncComponent } from 'vue';
import HomePage from './home/home-page.vue';
import LiveExample from './live-example.vue';
import '../../palette.css';
import './styles/variables.css';
import './styles/navigation.css';
import './styles/text.css';
import './styles/tables.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('HomePage', HomePage);
    app.component('LiveExample', LiveExample);
    // These bring Limner with them, which other pages do without.
    app.component(
      'HomeHero',
      defineAsyncComponent(() => import('./home/home-hero.vue')),
    );
    app.component(
      'LookGallery',
      defineAsyncComponent(() => import('./gallery/look-gallery.vue')),
    );
  },
};
