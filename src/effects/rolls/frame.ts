/** What a frame needs, to crop a turned photo and to hold the noise. */
export const FRAME_STYLE = { overflow: 'hidden', isolation: 'isolate' } as const;

export const PHOTO_STYLE = { display: 'block', width: '100%', height: '100%' } as const;

export const COVER_STYLE = { ...PHOTO_STYLE, objectFit: 'cover' } as const;

function sizeStyle(width: number, height: number): object {
  if (!width) return height ? { height: `${height}px` } : {};
  // As a natural size, which a class can override, where an inline width would beat it.
  const natural = { contain: 'inline-size', containIntrinsicWidth: `${width}px` };
  return height ? { ...natural, aspectRatio: `${width} / ${height}` } : natural;
}

/** A component's frame. It is sized by the photo's `width` and `height` unless the user's CSS says more. */
export function frameStyle(width?: string | number, height?: string | number): object {
  return {
    ...FRAME_STYLE,
    display: 'inline-block',
    verticalAlign: 'middle',
    maxWidth: '100%',
    ...sizeStyle(Number(width), Number(height)),
  };
}
