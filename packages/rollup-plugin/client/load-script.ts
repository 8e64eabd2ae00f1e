// What WordPress loads in place of a classic script. Vite serves modules, which run later, so the
// page is not told that it is ready before they have: the editor would parse a post without its blocks.

// oxlint-disable-next-line no-unused-vars -- The call is appended for each entry.
function loadScript(runtime: string, entry: string): void {
	const state = (window.wpAssetsVite ??= { started: {} });
	const load = (src: string) =>
		new Promise((done) => {
			// Without `async`, they are fetched together and run in order.
			const script = Object.assign(document.createElement('script'), {
				type: 'module',
				async: false,
				src,
			});
			script.addEventListener('load', done);
			script.addEventListener('error', () => done(explain(src)));
			document.head.append(script);
		});
	const explain = (src: string) => {
		state.hasFailed = true;
		if (src !== runtime) return;
		const text = `Vite's dev server at ${new URL(src).origin} cannot be reached from this page.
- If it is another site's script to the browser, allow this one: server: { cors: { origin: '${window.origin}' } }
- If the browser finds it under another address, set server.origin.`;
		window.wpAssetsHot?.showFindings(runtime, [{ severity: 'error', text }]);
	};

	if (state.waiting) return void state.waiting.add(runtime).add(entry);
	const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
	const isReady =
		document.readyState === 'complete' || (navigation?.domContentLoadedEventStart ?? 0) > 0;
	if (isReady) return void [runtime, entry].map(load);

	// By then the import map is on the page too, which must come before any module.
	state.waiting = new Set([runtime, entry]);
	const hold = async (event: Event) => {
		event.stopImmediatePropagation();
		const loading = [...(state.waiting ?? [])].map(load);
		state.waiting = undefined;
		await Promise.all(loading);
		document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
	};
	window.addEventListener('DOMContentLoaded', hold, { capture: true, once: true });
}
