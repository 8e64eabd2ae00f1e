import type { Program } from 'estree';
import { NAME } from '../../findings';
import { urlOf } from './crawl';
import { compileJsx, instrument, isOwnScript } from './instrument';
import type { Session } from './session';
import { isStarted, loadVirtual, PREFIX } from './virtual';
import type { DevEnvironment, Plugin } from 'vite' with { 'resolution-mode': 'import' };

/** The call by which the script that Vite makes of a stylesheet adds it to the page. */
const INJECTION = /^(?=__vite__updateStyle\()/m;

/** For the client environment, before the plugin that binds externals. */
export function hotPlugins(session: Session, hasJsxInJs: boolean): Plugin[] {
	const { modules, key } = session;
	const jsx: Plugin = {
		name: `${NAME}:jsx`,
		transform: {
			order: 'pre',
			filter: { id: /\.js$/, code: /<\/|\/>/ },
			handler(code, id) {
				const config = this.environment.getTopLevelConfig();
				return isOwnScript(id, config.cacheDir) ? compileJsx(code, id, config) : null;
			},
		},
	};
	const hot: Plugin = {
		name: `${NAME}:hot`,
		resolveId: (id) => (id.startsWith(PREFIX) ? id : null),
		load(id) {
			if (!id.startsWith(PREFIX)) return null;
			const environment = this.environment as DevEnvironment;
			return loadVirtual(id, key, session.entries, (file) => urlOf(environment, file));
		},
		transform(code, id) {
			const environment = this.environment as DevEnvironment;
			if (!isOwnScript(id, environment.config.cacheDir)) return null;
			return instrument(code, this.parse(code) as unknown as Program, urlOf(environment, id));
		},
		// After other plugins have chosen the modules.
		hotUpdate: { order: 'post', handler: (change) => session.update(change) },
		closeBundle: () => session.close(),
	};
	const facts: Plugin = {
		name: `${NAME}:facts`,
		transform: {
			order: 'post',
			handler(code, id) {
				if (modules.note(id, code).css === undefined || modules.injected.has(id)) return null;
				// Through build.php the page has it as a file, which also reaches the editor's canvas.
				return { code: code.replace(INJECTION, () => `${isStarted(key)} || `), map: null };
			},
		},
	};
	return [...(hasJsxInJs ? [jsx] : []), hot, facts];
}
