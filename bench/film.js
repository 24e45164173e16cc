export function blankContext(width, height) {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
}

export async function enlarge(photo, width, height) {
  const context = blankContext(width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(
    await createImageBitmap(new Blob([new Uint8Array(photo)])),
    0,
    0,
    width,
    height,
  );
  return context.getImageData(0, 0, width, height);
}

/** A VP8 film of the photo, panning, with `rate` frames a second. */
export async function film(photo, width, height, rate, seconds) {
  const still = await createImageBitmap(await enlarge(photo, width + 480, height + 520));
  const context = blankContext(width, height);
  const chunks = [];
  const encoder = new VideoEncoder({ output: (chunk) => chunks.push(chunk), error: reportError });
  encoder.configure({
    codec: 'vp8',
    width,
    height,
    bitrate: (5e6 * height) / 1080,
    framerate: rate,
    latencyMode: 'quality',
  });
  for (let index = 0; index < rate * seconds; index++) {
    context.drawImage(still, -index, -index / 2);
    const frame = new VideoFrame(context.canvas, { timestamp: (index * 1e6) / rate });
    encoder.encode(frame);
    frame.close();
    while (encoder.encodeQueueSize > 2) await new Promise((resolve) => setTimeout(resolve, 5));
  }
  await encoder.flush();
  return toWebM(chunks, width, height, seconds);
}

/** The least Matroska that Chromium plays: one track and one cluster. */
function toWebM(chunks, width, height, seconds) {
  const bytes = (value, length) =>
    Uint8Array.from({ length }, (_, at) => value / 256 ** (length - 1 - at));
  const box = (id, ...parts) => {
    const body = new Blob(parts.map((part) => (typeof part === 'number' ? bytes(part, 4) : part)));
    return new Blob([
      bytes(id, Math.ceil(Math.log2(id) / 8)),
      bytes(0x10000000 + body.size, 4),
      body,
    ]);
  };
  const blocks = chunks.map((chunk) => {
    const data = new Uint8Array(chunk.byteLength);
    chunk.copyTo(data);
    return box(
      0xa3,
      bytes(0x81, 1),
      bytes(chunk.timestamp / 1000, 2),
      bytes(chunk.type === 'key' ? 0x80 : 0, 1),
      data,
    );
  });
  const duration = new Uint8Array(Float32Array.of(seconds * 1000).buffer).reverse();
  const track = box(
    0xae,
    box(0xd7, 1),
    box(0x73c5, 1),
    box(0x83, 1),
    box(0x86, 'V_VP8'),
    box(0xe0, box(0xb0, width), box(0xba, height)),
  );
  const segment = box(
    0x18538067,
    box(0x1549a966, box(0x2ad7b1, 1e6), box(0x4489, duration)),
    box(0x1654ae6b, track),
    box(0x1f43b675, box(0xe7, 0), ...blocks),
  );
  return new Blob([box(0x1a45dfa3, box(0x4282, 'webm')), segment], { type: 'video/webm' });
}
