// Bundles one file for a script tag. Vite's `--mode` says which.
const SCRIPTS = {
  draw: { entry: 'dist/src/motion/draw/global.js', name: 'Limner' },
  animpath: { entry: 'dist/src/compat/animpath/global.js', name: 'animpath' },
  rough: { entry: 'dist/src/motion/draw/rough/index.js', formats: ['es'], fileName: () => ROUGH },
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
  plugins: [roughBesideScript],
  build: {
    emptyOutDir: false,
    lib: { formats: ['iife'], fileName: () => `${mode}.global.js`, ...SCRIPTS[mode] },
    // Vite leaves the white space in a library of modules.
    rolldownOptions: mode === 'rough' ? { output: { minify: true } } : {},
  },
});
