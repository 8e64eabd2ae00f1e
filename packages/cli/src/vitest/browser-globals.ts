// Runs before each test file. WordPress's packages use these parts of a browser, which jsdom lacks.
const page: Record<string, unknown> | undefined = Reflect.get(globalThis, 'window');

if (page) {
	const ignore = () => {};
	page.matchMedia ??= (media: string) => ({
		media,
		matches: false,
		addEventListener: ignore,
		removeEventListener: ignore,
		addListener: ignore,
		removeListener: ignore,
	});
	page.requestIdleCallback ??= (callback: (deadline: object) => void) =>
		setTimeout(() => {
			const end = Date.now() + 50;
			callback({ didTimeout: false, timeRemaining: () => Math.max(end - Date.now(), 0) });
		});
	page.cancelIdleCallback ??= clearTimeout;
}
