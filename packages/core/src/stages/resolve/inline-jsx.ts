import { JSX_RUNTIME_REQUEST } from '../../base/request';
import type { Settings } from '../../config/settings';
import type { Script } from '../../model/resolution';
import { defaultScript } from '../../releases/packages';

/** Under `jsxRuntime: 'inline'`, the script that a JSX runtime is read from: React itself. */
export function inlineJsxScript(
	request: string,
	{ jsxRuntime, useDefaults }: Settings,
): Script | undefined {
	const isInlined = jsxRuntime === 'inline' && useDefaults && JSX_RUNTIME_REQUEST.test(request);
	return isInlined ? defaultScript('react') : undefined;
}
