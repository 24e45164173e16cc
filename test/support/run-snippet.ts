import { join } from 'node:path';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { root } from '../../scripts/run-command.js';

/** Where copied HTML looks for the package. */
const INSTALLED = '/node_modules/limner/';

const PROGRAMS = {
  JavaScript: (code) => code,
  React: (code, props) => `${code}
    import { createRoot } from 'react-dom/client';
    createRoot(document.body.appendChild(document.createElement('div'))).render(<${/export function (\w+)/.exec(code)[1]} {...${props}} />);`,
  Vue: (
    code,
    props,
  ) => `${compileScript(parse(code).descriptor, { id: 'app', inlineTemplate: true, genDefaultAs: 'App' }).content}
    import { createApp } from 'vue';
    createApp(App, ${props}).mount(document.body.appendChild(document.createElement('div')));`,
};

/**
 * Bundles copied code against the built package, and runs it in a new page of the same origin as
 * `page`. `html` is that page's body; `files` maps its addresses to paths on disk, and `json` to replies.
 * `props` go to the component.
 */
export async function runSnippet(
  page,
  language,
  code,
  { html = '', files = {}, json = {}, props = {} } = {},
) {
  const isHtml = language === 'HTML';
  const { outputFiles } = isHtml
    ? { outputFiles: [] }
    : await build({
        stdin: {
          contents: PROGRAMS[language](code, JSON.stringify(props)),
          loader: 'jsx',
          resolveDir: root,
        },
        bundle: true,
        write: false,
        outdir: 'out',
        format: 'esm',
        jsx: 'automatic',
        tsconfigRaw: {},
        logLevel: 'silent',
      });
  const app = await page.context().newPage();
  await app.route('**/*', (route) => {
    const address = decodeURIComponent(new URL(route.request().url()).pathname);
    if (address in json) return route.fulfill({ json: json[address] });
    const path =
      files[address] ??
      (address.startsWith(INSTALLED) && join(root, address.slice(INSTALLED.length)));
    return route.fulfill(
      path
        ? { path }
        : {
            contentType: 'text/html; charset=utf-8',
            body: `<!doctype html><body>${html}${isHtml ? code : ''}`,
          },
    );
  });
  await app.goto(new URL('/snippet', page.url()).href);
  for (const { path, text } of outputFiles.toReversed()) {
    await (path.endsWith('.css')
      ? app.addStyleTag({ content: text })
      : app.addScriptTag({ content: text, type: 'module' }));
  }
  return app;
}
