/** What a frame needs, to crop a turned photo and to hold the noise. */
export const FRAME_STYLE = { overflow: 'hidden', isolation: 'isolate' } as const;

export const PHOTO_STYLE = { display: 'block', width: '100%', height: '100%' } as const;

export const COVER_STYLE = { ...PHOTO_STYLE, objectFit: 'cover' } as const;

/** A component's frame. It is sized by the photo's `width` and `height` unless the user's CSS says more. */
export function frameStyle(width?: string | number, height?: string | number): object {
  const [across, down] = [Number(width), Number(height)];
  return {
    ...FRAME_STYLE,
    display: 'inline-block',
    verticalAlign: 'middle',
    maxWidth: '100%',
    // As a natural size, which a class can override, where an inline width would beat it.
    ...(across
      ? { contain: 'inline-size', containIntrinsicWidth: `${across}px` }
      : down
        ? { height: `${down}px` }
        : {}),
    ...(across && down ? { aspectRatio: `${across} / ${down}` } : {}),
  };
}
