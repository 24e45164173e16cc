/** Readers of the CPU time used so far, in ms: by the page's main thread, and by all the browser's processes. */
export async function cpuMeters(page, browser) {
  const tab = await page.context().newCDPSession(page);
  const system = await browser.newBrowserCDPSession();
  await tab.send('Performance.enable');
  return {
    async mainThread() {
      const { metrics } = await tab.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    },
    async allProcesses() {
      const { processInfo } = await system.send('SystemInfo.getProcessInfo');
      return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime * 1000, 0);
    },
  };
}

/** The ms of CPU a second that `meter` shows while `work` runs. */
export async function cpuDuring(meter, work) {
  const [before, start] = [await meter(), performance.now()];
  await work();
  return ((await meter()) - before) / ((performance.now() - start) / 1000);
}
