// Runs every benchmark, or those that are named: npm run bench -- letters
import { existsSync, readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';

const entry = (name) => new URL(`${name}/run.js`, import.meta.url);
const all = readdirSync(new URL('.', import.meta.url)).filter((name) => existsSync(entry(name)));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;

const unknown = wanted.filter((name) => !all.includes(name));
if (unknown.length) {
  console.error(`No benchmark called ${unknown.join(', ')}. There are: ${all.join(', ')}`);
  process.exit(1);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of wanted) {
  console.log(`\n${name}`);
  await import(entry(name));
}
