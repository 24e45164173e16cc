// Bundles one file for a script tag. Vite's `--mode` says which.
const SCRIPTS = {
  draw: { entry: 'dist/src/motion/draw/global.js', name: 'Limner' },
  animpath: { entry: 'dist/src/compat/animpath/global.js', name: 'animpath' },
};

export default ({ mode }) => ({
  publicDir: false,
  build: {
    emptyOutDir: false,
    lib: { ...SCRIPTS[mode], formats: ['iife'], fileName: () => `${mode}.global.js` },
  },
});
