// Joins Vite's updates to the core's client. A page that loads the server's modules through PHP of
// its own is left to Vite.
import type { InferCustomEventPayload } from 'vite/types/customEvent.js';
import type { Update } from 'vite/types/hmrPayload.js';
import type { ViteHotContext } from 'vite/types/hot.js';
import type { Bindings } from '../../core/client/refresh';
import type { Need } from '../src/vite/hot/protocol';

/** Stands for the output folder. The server declares it before this text. */
declare const KEY: string;

interface Module {
	url: string;
	hasExports: boolean;
	exports?: Bindings;
	/** The ids of all the modules that ran for its entry. */
	entryIds?: string[];
	isSource?: boolean;
}

// A worker may import one of the project's modules, and has no `window`.
const state = (self.wpAssetsVite ??= { started: {} });
/** The editor's canvas has no client, and is kept up to date by the page around it. */
const client = self.wpAssetsHot;
const isOurs = () => state.started[KEY] || state.hasFailed;

/** By URL, as Vite names them in an update. */
const modules = new Map<string, Module>();
const entries = new Set<string>();
/** The modules that have run since the last entry. */
let unclaimed: Module[] = [];
/** Why nothing can run again on this page: it would throw for want of a package. */
let lacking: string | undefined;
let endUpdate: (() => void) | undefined;

const idOf = (url: string) => `${KEY} ${url}`;

export const enter = (url: string) => client?.enter(idOf(url));

/** `address` is the module's `import.meta.url`, which is the only way to its exports. */
export function leave(url: string, address: string, locals: Bindings, hasExports: boolean): void {
	client?.leave(idOf(url), locals);
	if (modules.has(url)) return;
	const module = { url, hasExports };
	modules.set(url, module);
	unclaimed.push(module);
	void import(/* @vite-ignore */ address).then((exports: Bindings) => noteExports(module, exports));
}

function noteExports(module: Module, exports: Bindings): void {
	module.exports = exports;
	client?.leave(idOf(module.url), {}, exports);
}

/** Called once an entry's sources have run. */
export function claim(entry: string, sources: string[]): void {
	entries.add(entry);
	const ids = unclaimed.map(({ url }) => idOf(url));
	for (const module of unclaimed) module.entryIds = ids;
	for (const url of sources) {
		const source = modules.get(url);
		if (source) source.isSource = true;
	}
	unclaimed = [];
}

/** How the page takes up the change from the exports `before` to those that the module has now. */
function stepFor(module: Module, before = module.exports) {
	const { isSource = false, hasExports, entryIds = [...modules.keys()].map(idOf) } = module;
	return client?.stepFor({
		isEntry: isSource,
		hasExports,
		entryIds,
		before,
		after: module.exports,
	});
}

/** The callback of each module's `import.meta.hot.accept`. */
export function accept(url: string, hot: ViteHotContext, exports: Bindings | undefined): void {
	if (!exports) return;
	if (!isOurs()) return hot.invalidate();
	const module = modules.get(url);
	if (!client || !module) return;
	const before = module.exports;
	noteExports(module, exports);
	const step = stepFor(module, before ?? {});
	if (step === 'importers') hot.invalidate();
	else if (step === 'reload') client.reload(`${url.slice(1)} has changed.`);
}

/** Why these updates cannot be applied in place, if so. */
function reasonToReload(updates: Update[]): string | undefined {
	if (lacking) return lacking;
	if (state.hasFailed) return 'A script did not load.';
	const stuck = updates
		.flatMap(({ acceptedPath }) => modules.get(acceptedPath) ?? [])
		.find((one) => stepFor(one) === 'reload');
	return stuck && `${stuck.url.slice(1)} has changed.`;
}

function isOnPage({ global, id }: Need): unknown {
	try {
		return id
			? import.meta.resolve(id)
			: global?.reduce<unknown>((value, name) => (value as Bindings)[name], window);
	} catch {
		return false;
	}
}

/** Vite waits for its listeners, and then reads the message that they were given. */
function on<Name extends string>(
	event: Name,
	listener: (message: InferCustomEventPayload<Name>) => unknown,
): void {
	import.meta.hot.on(event, (message) => isOurs() && listener(message));
}

on('vite:beforeUpdate', (message) => {
	// With its overlay open, Vite would reload without asking.
	for (const overlay of document.querySelectorAll<Element & { close(): void }>(
		'vite-error-overlay',
	))
		overlay.close();
	const reason = client && reasonToReload(message.updates);
	if (reason) client.reload(reason);
	if (reason || !client) return void (message.updates = []);
	return new Promise((start) => {
		void client.runAgain(() => new Promise<void>((end) => start(void (endUpdate = end))));
	});
});

// Vite calls the last `accept` callbacks a moment after this event.
on('vite:afterUpdate', () => new Promise((done) => setTimeout(() => done(endUpdate?.()))));

on('vite:beforeFullReload', (message) => {
	// Vite skips a reload that is meant for another HTML file.
	message.path = '/wp-assets-asks-first.html';
	client?.reload();
});

// Vite would reload when the server is back. The client does that, and asks first.
on('vite:ws:disconnect', () => new Promise(() => {}));

on('wp-assets:imports', (added: Need[]) => {
	const missing = added.find((one) => entries.has(one.entry) && !isOnPage(one));
	if (!missing) return;
	lacking = `${missing.file} now needs ${missing.request}.`;
	client?.reload(lacking);
});
