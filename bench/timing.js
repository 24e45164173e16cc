export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Runs each case in turn, round after round, so that a slow moment of the machine falls on all
 * alike. Returns each one's median in ms. A case is given the number of the round.
 */
export async function alternate(cases, rounds, warmUps = 5) {
  const times = Object.fromEntries(Object.keys(cases).map((name) => [name, []]));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const [name, run] of Object.entries(cases)) {
      await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      await run(round);
      if (round >= warmUps) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}
