// Queries that also look into shadow roots.

/** `root`, and every shadow root within it. */
export function treesIn(root) {
  const hosts = [root, ...root.querySelectorAll('*')].filter(({ shadowRoot }) => shadowRoot);
  return [root, ...hosts.flatMap(({ shadowRoot }) => treesIn(shadowRoot))];
}

export const deepQueryAll = (root, selector) =>
  treesIn(root).flatMap((tree) => [...tree.querySelectorAll(selector)]);

export const deepQuery = (root, selector) => deepQueryAll(root, selector)[0] ?? null;

export function focused(tree = document) {
  const { activeElement } = tree;
  return activeElement?.shadowRoot?.activeElement
    ? focused(activeElement.shadowRoot)
    : activeElement;
}

export const allAnimations = () => treesIn(document).flatMap((tree) => tree.getAnimations());
