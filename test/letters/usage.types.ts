import { renderLetters } from 'limner/node';
import type { LetterArtHandle } from 'limner/react';
import type { LetterArt } from 'limner/vue';

export const inReact = (handle: LetterArtHandle | null) => handle?.letters.toBlob();
export const inVue = (instance: InstanceType<typeof LetterArt>) => instance.letters?.toBlob();
export const inNode = async () => new Response(await renderLetters('a.jpg', { preset: 'neon' }));
