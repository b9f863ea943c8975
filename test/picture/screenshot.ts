// Redraws docs/images/explain.png: npx tsx test/picture/screenshot.ts
import { run } from '../../src/cli/run.js';
import { launchChromium } from './browser.js';

let html = '';
const { env, stdin, stderr } = process;
await run(['explain', '--format', 'html', 'order_pipeline.sql'], {
  cwd: `${process.cwd()}/examples`,
  env,
  stdin,
  stderr,
  stdout: { write: (text) => (html += text) },
});

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1400, height: 1045 }, colorScheme: 'light' });
await page.setContent(html);
await page.screenshot({ path: 'docs/images/explain.png' });
await browser.close();
