/** Playwright and Puppeteer agree on all that the checks need. */
export async function driverOf(browser, page) {
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (source) => page.evaluate(source),
    move: (x, y) => page.mouse.move(x, y),
    click: (x, y) => page.mouse.click(x, y),
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
}
