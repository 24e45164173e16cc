/** For each animation that is on its way to an end, what takes it there at once. `limner/testing` calls them. */
export const finishers = /* @__PURE__ */ new Set<() => void>();
