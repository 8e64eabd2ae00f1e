import { chromium } from 'playwright-core';
import { chromiumBinary } from '../../scripts/setup/programs.mjs';

/** Starts a Chromium that can reach this machine only. The caller closes it. */
export function launchBrowser() {
	return chromium.launch({
		executablePath: chromiumBinary(),
		args: ['--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
	});
}

/**
 * Opens a Playwright page with cookies of its own, and two lists that fill as it runs:
 * `problems` (console errors, uncaught errors, failed requests) and `warnings` (console warnings).
 */
export async function openPage(browser, contextOptions = {}) {
	const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...contextOptions });
	page.setDefaultTimeout(120_000);
	const problems = [];
	const warnings = [];

	page.on('console', (message) => {
		// Chromium's note on a failed request lacks the address, so the listeners below report those.
		if (message.text().startsWith('Failed to load resource')) return;
		if (message.type() === 'error') problems.push(`Console error: ${message.text()}`);
		if (message.type() === 'warning') warnings.push(message.text());
	});
	page.on('pageerror', (error) => problems.push(`Uncaught ${error.name}: ${error.message}`));
	page.on('response', (response) => {
		if (response.status() >= 400) problems.push(`HTTP ${response.status()}: ${response.url()}`);
	});
	page.on('requestfailed', (request) => {
		const reason = request.failure().errorText;
		// Leaving a page aborts whatever it was still loading.
		if (reason !== 'net::ERR_ABORTED') problems.push(`${reason}: ${request.url()}`);
	});
	return Object.assign(page, { problems, warnings });
}
