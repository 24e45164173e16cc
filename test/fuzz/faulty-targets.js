// One of each fault that the fuzzer must notice, at the third input.
const faults = {
  'another error': () => null.length,
  'a hang': () => /(a+)+$/.test(`${'a'.repeat(60)}!`),
  'a promise that never settles': () => new Promise(() => undefined),
  'too much memory': () => Buffer.alloc(300e6, 1),
  'a crash': () => process.kill(process.pid, 'SIGTERM'),
  printing: () => console.log('hello'),
};

export const targets = Object.fromEntries(
  Object.entries(faults).map(([name, fault]) => [
    name,
    { samples: ['text'], run: (_, index) => index === 2 && fault() },
  ]),
);
