// The hot reloading client. One copy serves all the projects on a page, whichever tool builds them.
import { runAgain, canRunAgain, enter, leave } from './effects.js';
import { follow } from './follow.js';
import { interceptGlobals } from './globals.js';
import { openBundle } from './modules.js';
import { showFindings } from './overlay.js';
import { isBoundary, registerComponents } from './refresh.js';
import { reload } from './reload.js';

// The editor's canvas is kept up to date by the page around it.
if (!window.wpAssetsHot && window.name !== 'editor-canvas' && location.protocol !== 'blob:') {
	interceptGlobals();
	window.wpAssetsHot = {
		follow,
		openBundle,
		enter,
		leave(id, locals, exports) {
			registerComponents(id, locals, exports);
			leave();
		},
		isBoundary,
		canRunAgain,
		runAgain,
		showFindings,
		reload,
	};
}
