// Bundles the drawing into one file for a script tag, with a `Limner` global.
export default {
  publicDir: false,
  build: {
    emptyOutDir: false,
    lib: {
      entry: 'dist/src/motion/draw/global.js',
      name: 'Limner',
      formats: ['iife'],
      fileName: () => 'draw.global.js',
    },
  },
};
