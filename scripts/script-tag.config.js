// Bundles one file for a script tag. Vite's `--mode` says which.
const ELEMENTS = 'dist/src/elements/index.js';
const SCRIPTS = {
  draw: { entry: 'dist/src/motion/draw/global.js', name: 'Limner' },
  animpath: { entry: 'dist/src/compat/animpath/global.js', name: 'animpath' },
  rough: { entry: 'dist/src/motion/draw/rough/index.js', formats: ['es'], fileName: () => ROUGH },
  elements: { entry: ELEMENTS, formats: ['es'], fileName: () => 'elements/limner.js' },
  // For a page that is opened as a file, where browsers refuse modules.
  'elements-global': {
    entry: ELEMENTS,
    name: 'LimnerElements',
    fileName: () => 'elements/limner.global.js',
  },
};
const ROUGH = 'draw.rough.js';

/**
 * A classic script cannot be split, and would hold the code for `rough` whether or not that is used.
 * So it loads a module that lies beside it.
 */
const roughBesideScript = {
  name: 'rough-beside-script',
  transform(code, id) {
    if (!id.endsWith('/load-rough.js')) return null;
    const dynamicImport = "import('./rough/index.js')";
    if (!code.includes(dynamicImport)) this.error(`expected ${dynamicImport}`);
    return `const scriptUrl = document.currentScript?.src || location.href;
${code.replace(dynamicImport, `import(/* @vite-ignore */ new URL('${ROUGH}', scriptUrl).href)`)}`;
  },
};

export default ({ mode }) => ({
  publicDir: false,
  plugins: mode.startsWith('elements') ? [] : [roughBesideScript],
  define: mode.startsWith('elements') ? { 'process.env.NODE_ENV': '"production"' } : {},
  build: {
    emptyOutDir: false,
    lib: { formats: ['iife'], fileName: () => `${mode}.global.js`, ...SCRIPTS[mode] },
    // Vite leaves the white space in a library of modules.
    rolldownOptions: SCRIPTS[mode].formats
      ? { output: { minify: true, chunkFileNames: 'elements/[name]-[hash].js' } }
      : {},
  },
});
