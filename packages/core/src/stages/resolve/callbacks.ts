// Reads the answers of the user's `requestTo…` functions as DEWP reads them.
import { fail, show } from '../../base/finding';
import { isText } from '../../base/shapes';
import { callUserCode } from '../../base/user-code';
import type { Settings } from '../../config/settings';
import type { Resolution } from '../../model/resolution';
import { defaultScript, SCRIPT_PACKAGES } from '../../releases/packages';
import { wooCommerceScript } from '../../releases/woocommerce-packages';
import { askFeatures, type Context } from '../context';
import { namespaceScript } from './provided-as';

export function askForGlobal(request: string, context: Context): Resolution | undefined {
	const { settings } = context;
	const option = 'requestToExternal';
	const declared: unknown = callUserCode(option, request, () => settings[option]?.(request));
	if (declared === undefined) return undefined;
	if (!declared) return { type: 'bundle' };

	const global: unknown[] = [declared].flat();
	const isPath = global.length > 0 && global.every(isText);
	// webpack has more forms of externals, and judges them itself.
	if (!isPath && (!settings.dewpCompat || declared instanceof Promise)) {
		refuse(option, request, declared, `a global's name, a path such as ["wp", "i18n"], false`);
	}
	return {
		type: 'global',
		global: global.filter(isText),
		handle: handleOf(request, context),
		declared,
	};
}

export function askForModule(request: string, settings: Settings): Resolution | undefined {
	const option = 'requestToExternalModule';
	const answer: unknown = callUserCode(option, request, () => settings[option]?.(request));
	if (answer === undefined || answer === false) return undefined;
	if (!answer) return { type: 'bundle' };

	const declared = answer === true ? request : answer;
	const id: unknown = settings.dewpCompat && Array.isArray(declared) ? declared[0] : declared;
	if (!isText(id)) return refuse(option, request, answer, 'a module id, true');
	return { type: 'module', id: id.replace(/^(?:module-import|module|import) /, ''), declared };
}

/** The handle of a request that is read from a global. */
export function handleOf(request: string, context: Context): string {
	const { settings } = context;
	const option = 'requestToHandle';
	const answer: unknown = callUserCode(option, request, () => settings[option]?.(request));
	if (answer) return isText(answer) ? answer : refuse(option, request, answer, 'a handle');

	const own = askFeatures(context, (feature) => feature.resolve?.(request));
	if (own?.as === 'script' || own?.as === 'both') return own.script.handle;

	const script =
		(settings.presets.includes('woocommerce') ? wooCommerceScript(request) : undefined) ??
		namespaceScript(request, settings) ??
		(settings.useDefaults
			? defaultScript(settings.dewpCompat ? request : spelledAsShipped(request))
			: undefined);
	return script?.handle ?? request;
}

/** `@wordpress/apiFetch` reads the global of `@wordpress/api-fetch`, and so needs that one's handle. */
function spelledAsShipped(request: string): string {
	const dashed = request.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
	return SCRIPT_PACKAGES.has(dashed) ? dashed : request;
}

function refuse(option: string, request: string, answer: unknown, expected: string): never {
	return fail({
		code: 'callback-failed',
		message: `${option} returned ${show(answer)} for "${request}".`,
		remedies: [`Return ${expected} or undefined.`],
	});
}
