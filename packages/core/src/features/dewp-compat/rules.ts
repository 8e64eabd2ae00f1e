// DEWP's `lib/util`: the rules that go by a request's name alone, for use in `requestTo…` functions.
import { camelCaseDash, isResourceFile, packageNameOf } from '../../base/request';
import {
	BUNDLED_PACKAGES,
	defaultScript,
	SCRIPT_MODULES,
	WITH_DEFAULT_MEMBER,
} from '../../releases/packages';

const MODULE_TYPES = new Map([
	['@wordpress/a11y', 'import'],
	['@wordpress/interactivity', 'module'],
	['@wordpress/interactivity-router', 'import'],
]);

/** DEWP's defaults, spelled as it spells them. The spelling goes into webpack's module ids and hashes. */
export const dewpRules = {
	camelCaseDash,

	/** The requests whose globals have their default export as a member. */
	withDefaultMember: [...WITH_DEFAULT_MEMBER],

	/** A global of one name is that name, and any other a list. */
	spellGlobal: (global: string[]): string | string[] => {
		const [name, ...members] = global;
		return name !== undefined && members.length === 0 ? name : [...global];
	},

	/** One of the script modules that DEWP knows, with its type of external. */
	spellModule: (id: string): string | undefined => {
		const type = MODULE_TYPES.get(id);
		return type && `${type} ${id}`;
	},

	requestToExternal: (request: string): string | string[] | undefined => {
		const isBundled = BUNDLED_PACKAGES.has(packageNameOf(request)) || isResourceFile(request);
		const script = isBundled ? undefined : defaultScript(request);
		return script && dewpRules.spellGlobal(script.global);
	},

	requestToExternalModule: (request: string): string | undefined => {
		if (SCRIPT_MODULES.has(request)) return dewpRules.spellModule(request) ?? `import ${request}`;
		if (dewpRules.requestToExternal(request) === undefined) return undefined;
		throw new Error(`${request} is a classic script, which a script module cannot import.`);
	},

	requestToHandle: (request: string): string | undefined => {
		const handle = defaultScript(request)?.handle;
		return handle === request ? undefined : handle;
	},
};
