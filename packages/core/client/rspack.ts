// The transport for the command. A script that has changed is loaded again. Its runtime takes over the
// modules that have run, so it starts nothing by itself. Those whose code differs then run again.
import { enter, runAgain, runAs } from './effects';
import { showFindings } from './overlay';
import { type Bindings, registerComponents } from './refresh';
import { reload } from './reload';
import {
	type Bundle,
	dropModule,
	type Factories,
	isOwn,
	replaceModules,
	type Require,
} from './rspack-modules';

interface About {
	/** Stands for the output folder. */
	key: string;
	isLibrary: boolean;
	/** The name of the list that chunks add themselves to. */
	chunkLoadingGlobal: string;
}

interface Joined extends Bundle, About {
	/** The modules in the script that has the runtime. */
	own: Factories;
	/** The runtime of that script's version before, until the update is over. */
	former?: Require | undefined;
}

type Chunk = [ids: unknown[], modules: Factories];

/** By the path of the script that has the runtime. */
const bundles = new Map<string, Joined>();
/** The script elements that updates have added. */
const added = new WeakSet<Element>();

/** Called by each runtime, before any of its modules runs. */
export function joinRuntime(require: Require, about: About): void {
	const script = document.currentScript as HTMLScriptElement | null;
	if (!script?.src) return;
	const { pathname } = new URL(script.src);
	const known = bundles.get(pathname);
	const own = { ...require.m };
	if (!added.has(script)) bundles.set(pathname, { ...about, require, own, modules: new Map() });
	else if (known) {
		Object.assign(require.c, known.require.c);
		Object.assign(known, { require, own, former: known.require });
	} else {
		// The script first ran before the client came, so nothing is known of its modules.
		require.i.push((execution) => (execution.factory = () => {}));
		return reload();
	}
	track(bundles.get(pathname) as Joined);
}

/** Notes what each module imports, exports and does to the page. */
function track(bundle: Bundle): void {
	bundle.require.i.push((execution) => {
		const { id, module, factory } = execution;
		if (!factory) return;
		const record = bundle.modules.get(id) ?? { imports: new Set() };
		bundle.modules.set(id, record);
		// A module outlives its runtime, and has to find the chunks and modules of the latest.
		execution.require = new Proxy(bundle.require, {
			apply: (_, __, [other]: [string]) => (record.imports.add(other), bundle.require(other)),
			get: (_, name): unknown => Reflect.get(bundle.require, name),
			set: (_, name, value) => Reflect.set(bundle.require, name, value),
		});
		execution.factory = function (this: unknown, ...args: unknown[]) {
			// A package may throw on purpose, to an importer that catches it.
			record.factory = isOwn(id) ? undefined : factory;
			runAs(undefined, () => {
				enter(`${bundle.key} ${id}`);
				factory.apply(this, args);
			});
			Object.assign(record, { factory, exports: module.exports });
			if (isOwn(id))
				registerComponents(`${bundle.key} ${id}`, {}, Object(module.exports) as Bindings);
		};
	});
}

/** `addresses` are those of the page's scripts that have changed, in the output folder `key`. */
export async function updateScripts(key: string, addresses: string[]): Promise<void> {
	const own = [...bundles].filter(([, bundle]) => bundle.key === key);
	if (own.length === 0) return reload();
	try {
		await Promise.all(addresses.map(load));
	} catch {
		return reload();
	}
	for (const [path, bundle] of own) {
		const factories = latestModules(bundle);
		const { require, former } = bundle;
		// The project's code may have set the public path and the nonce.
		if (former) Object.assign(require, { p: former.p ?? require.p, nc: former.nc });
		bundle.former = undefined;
		Object.assign(require.m, factories);
		await update(bundle, factories, `${key} ${path}`);
	}
}

/** `factories` are all the modules that the bundle has now. `source` names it to the overlay. */
async function update(bundle: Bundle, factories: Factories, source: string): Promise<void> {
	const gone = [...bundle.modules.keys()].filter((id) => !factories[id]);
	const outdated = [...bundle.modules].filter(
		([id, { factory }]) => factories[id] && !isSame(factory, factories[id]),
	);
	const ids = outdated.map(([id]) => id);
	const file = ids.at(-1)?.replace(/^\.\//, '');
	if (file === undefined) return;
	try {
		await runAgain(() => {
			// First, since a new module may register what one of these has.
			for (const id of gone) dropModule(bundle, id);
			if (replaceModules(bundle, ids)) return;
			// If the page has to ask first, this change is not to stand in the way of later ones.
			for (const [id, module] of outdated) module.factory = factories[id];
			reload(`${file} has changed.`);
		});
		showFindings(source, []);
	} catch (error) {
		console.error(error);
		showFindings(source, [{ severity: 'error', text: `${file}: ${String(error)}` }]);
	}
}

function isSame(one: unknown, other: unknown): boolean {
	return one === other || String(one) === String(other);
}

/** A runtime passes over a chunk that it has had before, so the list of chunks is read here. */
function latestModules({ chunkLoadingGlobal, own }: Joined): Factories {
	const loaded = (Reflect.get(window, chunkLoadingGlobal) ?? []) as Chunk[];
	const latest = new Map(loaded.map(([ids, modules]) => [String(ids), modules]));
	return Object.assign({}, ...latest.values(), own) as Factories;
}

function load(address: string): Promise<unknown> {
	const script = Object.assign(document.createElement('script'), {
		src: `${address}?hot=${Date.now()}`,
		// They are fetched together, and run in order.
		async: false,
	});
	added.add(script);
	return new Promise((resolve, reject) => {
		script.addEventListener('load', resolve);
		script.addEventListener('error', reject);
		document.head.append(script);
	}).finally(() => script.remove());
}
