import { RolledImage } from 'limner/react';
import { rollStack, type RollType, RollTypes } from 'limner/rolls';
import { effectSchemas, rollsSchema } from 'limner/schema';
import { type ReactElement, useEffect, useState } from 'react';
import { pictureField, samples } from '../../../parts/samples.js';
import type { Classic, ClassicPreviewProps } from './classic.js';
import { rollSnippets } from './rolls-snippets.js';

/** What a link with no stack of its own shows. */
const STACK: RollType[] = [
  'BrightnessFilter',
  'ContrastFilter',
  'HueRotateFilter',
  'SaturateFilter',
  'NoiseFilter',
  'MetaRollQuarterChance',
  'ReflectTransform',
];

function Preview({ source: { src, alt }, options }: ClassicPreviewProps): ReactElement | undefined {
  const [fileUrl, setFileUrl] = useState<string>();
  useEffect(() => {
    if (!(src instanceof File)) return;
    const url = URL.createObjectURL(src);
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the address lives as long as this effect
    setFileUrl(url);
    return () => URL.revokeObjectURL(url);
  }, [src]);
  const url = typeof src === 'string' ? src : fileUrl;
  return url ? (
    <RolledImage className="art-stage" src={url} alt={alt} rolls={null} {...options} />
  ) : undefined;
}

export const rolls: Classic = {
  spec: {
    fields: {
      picture: pictureField,
      rolls: {
        type: 'list',
        allowed: 'a list of RollTypes',
        accepts: (value) =>
          Array.isArray(value) && value.every((roll: string) => Object.hasOwn(RollTypes, roll)),
      },
      ...rollsSchema,
    },
    base: { picture: samples[0].name, rolls: STACK, seed: 1 },
    opening: { delayTime: 2, crossFade: 0.8 },
    check: (value) => rollStack(value.rolls as RollType[], { seed: 1 }),
  },
  schema: { rolls: effectSchemas.rolls.options.rolls, ...rollsSchema },
  hasSource: true,
  formats: ['webp', 'jpg', 'png'],
  Preview,
  snippets: (source, { rolls: stack, ...options }) =>
    rollSnippets(source, stack as RollType[], options),
};
