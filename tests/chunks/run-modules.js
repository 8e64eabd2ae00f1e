// Runs each of the given files as an ES module with a registry of its own, and prints what each logs.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createContext, SourceTextModule } from 'node:vm';

async function logOf(entry) {
	const window = { log: [], later: [], URL };
	const context = createContext(Object.assign(window, { window, self: window }));
	const modules = new Map();
	const get = (path) => {
		const options = {
			context,
			identifier: path,
			initializeImportMeta: (meta) => Object.assign(meta, { url: pathToFileURL(path).href }),
			importModuleDynamically: (request) => run(resolve(dirname(path), request.split('?')[0])),
		};
		if (!modules.has(path))
			modules.set(path, new SourceTextModule(readFileSync(path, 'utf8'), options));
		return modules.get(path);
	};
	const run = async (path) => {
		const module = get(path);
		if (module.status === 'unlinked') {
			await module.link((request, { identifier }) => get(resolve(dirname(identifier), request)));
		}
		await module.evaluate();
		return module;
	};
	await run(entry);
	for (const step of window.later) await step();
	return window.log;
}

const logs = [];
for (const entry of process.argv.slice(2)) logs.push(await logOf(entry));
console.log(JSON.stringify(logs));
