interface Policy {
  createScriptURL(url: string): string;
}

declare const trustedTypes: { createPolicy(name: string, rules: Policy): Policy };

let policy: Policy | undefined;

function createPolicy(): Policy {
  const rules = { createScriptURL: String };
  try {
    return trustedTypes.createPolicy('limner', rules);
  } catch {
    // The browser has no Trusted Types, or the page does not list ours. Its default policy may still do.
    return rules;
  }
}

/**
 * Starts a worker from a `blob:` address that we made ourselves. Under Trusted Types that takes a
 * policy, which vouches for whatever it is given: never pass an address of the user's.
 */
export function startOwnWorker(url: string): Worker {
  policy ??= createPolicy();
  return new Worker(policy.createScriptURL(url));
}
