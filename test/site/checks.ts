// Each check gives a list of the faults that it finds.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export async function axeViolations(page) {
  for (const frame of page.frames()) await frame.evaluate(AXE);
  return page.evaluate(async () => {
    // A colour in mid-fade would be judged as it stands.
    const fades = document.getAnimations().filter((fade) => fade instanceof CSSTransition);
    await Promise.allSettled(fades.map(({ finished }) => finished));
    // By default, a frame that is slow to answer is passed over.
    const options = { pingWaitTime: 120_000, frameWaitTime: 240_000, resultTypes: ['violations'] };
    const { violations } = await window.axe.run(options);
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
    );
  });
}

export async function sidewaysScroll(page) {
  const faults = page.frames().map((frame) =>
    frame.evaluate(() => {
      const { scrollWidth, clientWidth } = document.documentElement;
      return scrollWidth > clientWidth
        ? [`${location.pathname} is ${scrollWidth} px wide in ${clientWidth}`]
        : [];
    }),
  );
  return (await Promise.all(faults)).flat();
}

export function brokenPictures(page) {
  return page.evaluate(async () => {
    const faults = [...document.images].map((image) => {
      const copy = Object.assign(new Image(), { src: image.src });
      return new Promise((resolve) => {
        copy.onload = () => resolve([]);
        copy.onerror = () => resolve([`no picture at ${image.src}`]);
      });
    });
    return (await Promise.all(faults)).flat();
  });
}

const replies = new Map();

/** The text at an address, or null if there is none. */
export function textAt(url) {
  if (!replies.has(url))
    replies.set(
      url,
      fetch(url).then((reply) => (reply.ok ? reply.text() : null)),
    );
  return replies.get(url);
}

/** Links to other hosts are not followed. */
export async function brokenLinks(page) {
  const links = await page.evaluate(() =>
    [...document.links].filter(({ origin }) => origin === location.origin).map(({ href }) => href),
  );
  // A static host gives the same page for every address that it lacks, and the script fills it in.
  const ownIds = await page.evaluate(() =>
    [...document.querySelectorAll('[id]')].map(({ id }) => id),
  );
  const faults = [];
  for (const link of new Set(links)) {
    const [url, anchor] = link.split('#');
    const [text, id] = [await textAt(url), decodeURIComponent(anchor ?? '')];
    if (text === null) faults.push(`no page at ${link}`);
    else if (id && !(url === page.url() ? ownIds.includes(id) : text.includes(` id="${id}"`)))
      faults.push(`no anchor at ${link}`);
  }
  return faults;
}
