// The hot reloading client. One copy serves all the projects on a page, whichever tool builds them.
import { currentOwner, enter, leave, runAgain } from './effects';
import { follow } from './follow';
import { interceptGlobals } from './globals';
import { showFindings } from './overlay';
import { type Bindings, registerComponents, runtime } from './refresh';
import { reload } from './reload';
import { joinRuntime } from './rspack';
import { stepFor } from './steps';

const client = {
	follow,
	showFindings,
	reload,

	// What the command's scripts call. The last two are React's `$RefreshReg$` and `$RefreshSig$`.
	joinRuntime,
	register(type: unknown, name: string): void {
		if (currentOwner() !== undefined) runtime()?.register(type, `${currentOwner()} ${name}`);
	},
	createSignature: () =>
		runtime()?.createSignatureFunctionForTransform() ?? ((type: unknown) => type),

	// What Vite's transport calls.
	enter,
	leave(id: string, locals?: Bindings, exports?: Bindings): void {
		registerComponents(id, locals, exports);
		leave();
	},
	stepFor,
	runAgain,
};

declare global {
	interface Window {
		wpAssetsHot?: typeof client;
	}
}

// The editor's canvas is kept up to date by the page around it.
if (!window.wpAssetsHot && window.name !== 'editor-canvas' && location.protocol !== 'blob:') {
	interceptGlobals();
	window.wpAssetsHot = client;
}
