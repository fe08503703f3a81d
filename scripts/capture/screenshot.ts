import type { Page } from '@playwright/test';

const PATIENCE_MS = 10_000;

/**
 * Chromium now and then never answers a request for a picture of a page that has stopped drawing.
 * Playwright would queue a second request behind the first, so that one goes straight to the browser.
 */
export async function screenshotOf(page: Page): Promise<Buffer> {
  const askAgain = async (): Promise<Buffer> => {
    const session = await page.context().newCDPSession(page);
    return Buffer.from((await session.send('Page.captureScreenshot')).data, 'base64');
  };
  let timer: NodeJS.Timeout | undefined;
  const second = new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS))).then(
    askAgain,
  );
  return Promise.race([page.screenshot(), second]).finally(() => clearTimeout(timer));
}
