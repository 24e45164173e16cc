import 'limner/elements';
import type { LimnerArtElement } from 'limner/elements/art';

const art: LimnerArtElement = document.createElement('limner-art');
art.look = 'newsprint';
art.width = null;
// @ts-expect-error -- no such look
art.look = 'newspaper';
// @ts-expect-error -- a callback is an event
art.onLoad = () => {};
art.addEventListener('load', ({ detail }) => detail.width.toFixed());
art.addEventListener('error', ({ detail }) => detail.code satisfies string);
art.addEventListener('click', ({ clientX }) => clientX.toFixed());
export const file: Promise<Blob> = art.ready.then(() => art.toBlob('png'));
document.body.append(art);

const pages = document.querySelector('limner-pagination')!;
pages.getHref = '?page={page}';
pages.addEventListener('page-change', ({ detail }) => detail.toFixed());
// @ts-expect-error -- its detail is a number
pages.addEventListener('page-change', ({ detail }) => detail.trim());

const fruit = document.querySelector('limner-select')!;
fruit.options = [{ value: 1, label: 'One' }];
fruit.value = null;
export const isMissing: boolean = fruit.validity.valueMissing;
// @ts-expect-error -- the controller is the element's own
fruit.controller = null;

document.querySelector('limner-draw')?.addEventListener('progress', ({ detail }) => detail * 2);
