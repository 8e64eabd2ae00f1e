// Follows a project through two files in its output folder, which the site itself serves. That
// needs no port, and works as well for a site in a container or on HTTPS.
import type { State, Update } from '../src/features/hot/protocol';
import { showFindings } from './overlay';
import { reload } from './reload';
import { updateScripts } from './rspack';
import { hasStylesheet, swapStylesheet } from './styles';

interface Project {
	key: string;
	url: string;
	run: string;
	serial: number;
}

/** Empty once the process has stopped. */
type Pulse =
	| { run: string; serial: number; beat: number }
	| { run?: never; serial?: never; beat?: never };

/** Milliseconds between two looks. */
const WHILE_RUNNING = 50;
const WHILE_STOPPED = 1000;

/** By project, why its scripts cannot run again on this page: they would throw for want of a package. */
const lacking = new Map<string, string>();
/** The paths of what the page has downloaded. */
const fetched = new Set<string>();

/** `url` is the output folder's. The page was made from the update `serial` of the process `run`. */
export async function follow({ key, url, run, serial }: Project): Promise<void> {
	// The site may be opened under another host name than its own.
	const base = new URL(new URL(url, location.href).pathname, location.href);
	const read = async <T>(name: string): Promise<T | null> => {
		const response = await fetch(new URL(`wp-assets-hot/${name}?${Date.now()}`, base), {
			cache: 'no-store',
		});

		return response.status === 404 ? null : response.json();
	};
	// The browser's own list of downloads is soon full.
	new PerformanceObserver((list) => {
		for (const { name } of list.getEntries()) fetched.add(new URL(name).pathname);
	}).observe({ type: 'resource', buffered: true });
	await new Promise<Event | void>((done) => {
		if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', done);
		else done();
	});

	let shown: number | undefined;
	let misses = 0;
	let last: { beat: number | undefined; at: number } = { beat: undefined, at: Date.now() };
	for (;;) {
		const found = await read<Pulse>('pulse.json').catch((): Pulse => ({}));
		// The folder was removed, as a production build does, and has not come back.
		misses = found ? 0 : misses + 1;
		if (misses > 5) return;
		const pulse: Pulse = found ?? {};
		if (pulse.beat !== last.beat) last = { beat: pulse.beat, at: Date.now() };
		const isRunning = pulse.run !== undefined && Date.now() - last.at < 5000;

		if (pulse.run !== undefined && pulse.run !== run) {
			({ run, serial } = pulse);
			reload('The build has been started again.');
		} else if (isRunning && pulse.serial !== shown) {
			const state = await read<State>('state.json').catch(() => null);
			if (state?.run === run) {
				const missed = state.updates.filter((update) => update.serial > serial);
				const isComplete = missed.length === state.serial - serial;
				shown = serial = state.serial;
				await apply(key, base, state, missed).catch(reportError);
				if (!isComplete) reload();
			}
		} else if (!isRunning && shown !== undefined) {
			shown = undefined;
			showFindings(key, []);
		}
		await new Promise((done) => setTimeout(done, isRunning ? WHILE_RUNNING : WHILE_STOPPED));
	}
}

async function apply(
	key: string,
	base: URL,
	{ findings, styles }: State,
	updates: Update[],
): Promise<void> {
	const urlOf = (file: string) =>
		new URL(file.split('/').map(encodeURIComponent).join('/'), base).href;
	showFindings(key, findings);
	// Also on a new page: a block's styles are cached by the version in block.json.
	for (const [file, { version, tag }] of Object.entries(styles)) {
		void swapStylesheet(urlOf(file), version, tag);
	}

	const isOnPage = (file: string) =>
		hasLoaded(urlOf(file)) || hasStylesheet(urlOf(file), styles[file]?.tag);
	const due = updates
		.flatMap(({ reloads = [] }) => reloads)
		.filter(({ ifLoaded }) => !ifLoaded || ifLoaded.some(isOnPage))
		.filter(({ unlessHandles }) => !unlessHandles?.every(hasHandle));
	for (const { reason, unlessHandles } of due) if (unlessHandles) lacking.set(key, reason);
	if (due[0]) reload(due[0].reason);

	const changed = new Set(updates.flatMap(({ scripts = [] }) => scripts));
	const scripts = [...changed].map(urlOf).filter(hasLoaded);
	if (scripts.length === 0) return;
	if (lacking.has(key)) reload(lacking.get(key));
	else await updateScripts(key, scripts);
}

function hasLoaded(address: string): boolean {
	const nodes = [
		...document.querySelectorAll<Element & { src?: string; href: string }>(
			'script[src], link[rel=modulepreload]',
		),
	];
	const { pathname } = new URL(address);
	return (
		fetched.has(pathname) ||
		nodes.some((node) => new URL(node.src || node.href).pathname === pathname)
	);
}

/** Without SCRIPT_DEBUG, the admin joins WordPress's scripts into one. */
function hasHandle(handle: string): boolean {
	const handlesIn = ({ src }: HTMLScriptElement) =>
		[...new URL(src).searchParams]
			.flatMap(([name, value]) => (name.startsWith('load[') ? value : []))
			.join('')
			.split(',');
	const joined = [
		...document.querySelectorAll<HTMLScriptElement>('script[src*="load-scripts.php"]'),
	];
	return (
		Boolean(document.getElementById(`${handle}-js`)) || joined.flatMap(handlesIn).includes(handle)
	);
}
