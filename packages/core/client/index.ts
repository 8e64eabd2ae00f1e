// The hot reloading client. One copy serves all the projects on a page, whichever tool builds them.
import { runAgain, canRunAgain, enter, leave } from './effects';
import { follow } from './follow';
import { interceptGlobals } from './globals';
import { openBundle } from './modules';
import { showFindings } from './overlay';
import { type Bindings, isBoundary, registerComponents } from './refresh';
import { reload } from './reload';

declare global {
	interface Window {
		wpAssetsHot?: {
			follow: typeof follow;
			openBundle: typeof openBundle;
			enter: typeof enter;
			leave: (id: string, locals?: Bindings, exports?: Bindings) => void;
			isBoundary: typeof isBoundary;
			canRunAgain: typeof canRunAgain;
			runAgain: typeof runAgain;
			showFindings: typeof showFindings;
			reload: typeof reload;
		};
	}
}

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
