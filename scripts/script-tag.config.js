// Bundles one script for a script tag. Vite's `--mode` says which.
const ROUGH = 'draw.rough.js';
const ELEMENTS = 'dist/src/elements/index.js';
const SCRIPTS = {
  draw: { entry: 'dist/src/motion/draw/global.js', name: 'Limner' },
  animpath: { entry: 'dist/src/compat/animpath/global.js', name: 'animpath' },
  rough: { entry: 'dist/src/motion/draw/rough/index.js', formats: ['es'], fileName: () => ROUGH },
  elements: { entry: ELEMENTS, formats: ['es'], fileName: () => 'elements/limner.js' },
  // All in one, for a page that is opened as a file, where browsers refuse modules.
  'elements-global': {
    entry: ELEMENTS,
    name: 'LimnerElements',
    fileName: () => 'elements/limner.global.js',
  },
};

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

/** A classic script is read in its page's encoding, which a page need not declare. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle({ format }, bundle) {
    if (format !== 'iife') return;
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const chunk of Object.values(bundle))
      chunk.code = chunk.code.replace(/[\x80-\uffff]/g, escape);
  },
};

const MODULE_OPTIONS = {
  // What the entry shares with its chunks stays in it, so that it needs no second request.
  preserveEntrySignatures: 'allow-extension',
  // Vite leaves the white space in a library of modules.
  output: { minify: true, chunkFileNames: 'elements/[name]-[hash].js' },
};

export default ({ mode }) => {
  const isElements = SCRIPTS[mode].entry === ELEMENTS;
  return {
    publicDir: false,
    plugins: [asciiOnly, !isElements && roughBesideScript],
    define: isElements ? { 'process.env.NODE_ENV': '"production"' } : {},
    build: {
      emptyOutDir: false,
      lib: { formats: ['iife'], fileName: () => `${mode}.global.js`, ...SCRIPTS[mode] },
      rolldownOptions: SCRIPTS[mode].formats ? MODULE_OPTIONS : {},
    },
  };
};
