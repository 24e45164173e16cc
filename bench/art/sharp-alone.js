// The baseline: what sharp alone takes to read a photo and write it 1600 px wide.
import { createRequire } from 'node:module';

const sharp = createRequire(new URL('../../package.json', import.meta.url))('sharp');
const [input, output] = process.argv.slice(2);
await sharp(input).autoOrient().resize(1600).toFile(output);
