/** Works through `items` in order, at most `lanes` at once. After a failure, it starts no more. */
export async function inLanes<Item>(
  items: readonly Item[],
  lanes: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  let next = 0;
  const failures: unknown[] = [];
  async function lane(): Promise<void> {
    while (next < items.length && !failures.length)
      await work(items[next++]).catch((error: unknown) => failures.push(error));
  }
  await Promise.all(Array.from({ length: lanes }, lane));
  if (failures.length) throw failures[0];
}
