// Two changes to webpack's runtime, for the options `register` and `rtl`.
import { posix } from 'node:path';
import { WpAssetsError } from '@wp-assets/core';
import { fillTemplate, withoutQuery } from '@wp-assets/core/adapter';
import type { Chunk, Compilation, Compiler, RuntimeModule } from 'webpack';
import { NAME, type Session } from './session';

const PUBLIC_PATH = /^(?:publicPath|auto_public_path)$/;
/** Rspack makes the module with the stylesheets' names before it knows them, so that one cannot be edited. */
const CSS_LOADING = /^css[ _]loading$/;

export function editRuntime(compiler: Compiler, session: Session): void {
	compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
		const project = session.tryProject();
		// A tap costs Rspack a call into JavaScript for each module of each runtime.
		if (project instanceof WpAssetsError || !(project.settings.register || project.settings.rtl))
			return;
		const isClassic = session.kindOf(project) === 'script';
		const findsOwnPath = isClassic && compilation.outputOptions.publicPath === 'auto';
		const { told } = project.scriptUrl('', compiler.outputPath);

		compilation.hooks.runtimeModule.tap(NAME, (module, chunk) => {
			if (project.settings.rtl && CSS_LOADING.test(module.name)) edit(module, withRtlTwins);
			if (!told || !findsOwnPath || !PUBLIC_PATH.test(module.name)) return;
			// webpack goes by the script's own URL, which a caching plugin changes.
			const url = `${told.folder}+${JSON.stringify(wayOf(chunk, compilation))}`;
			const { publicPath } = compiler.webpack.RuntimeGlobals;
			edit(module, (code) => `if (${told.folder}) ${publicPath} = ${url};\nelse {\n${code}\n}`);
		});
	});
}

/** Has the function that names a lazy chunk's stylesheet give its twin on a right-to-left page. */
function withRtlTwins(code: string): string {
	const name = /([\w$]+\.(?:miniCssF|k))\(/.exec(code)?.[1];
	const twin = String.raw`url && document.dir === "rtl" ? url.replace(/(\.min)?\.css(?=$|\?)/, "-rtl$&") : url`;
	const wrapper = `function (ltr) { return function (id) { var url = ltr(id); return ${twin}; }; }`;
	return name ? `${name} = (${wrapper})(${name});\n${code}` : code;
}

/** webpack's URLs lead into the script's folder and out again, as in `build/card/../`, and saved posts hold them so. */
function wayOf(chunk: Chunk, { outputOptions }: Compilation): string {
	const template = chunk.filenameTemplate ?? outputOptions.filename;
	if (typeof template !== 'string') return '';
	const folder = posix.dirname(fillTemplate(withoutQuery(template), { name: chunk.name ?? '[' }));
	if (folder === '.' || /\[|\.\./.test(folder)) return '';
	const names = posix.join('.', folder).split('/');
	return `${encodeURI(names.join('/'))}/${'../'.repeat(names.length)}`;
}

/** webpack generates a runtime module's code when it is asked for, and Rspack hands it over. */
function edit(module: RuntimeModule, change: (code: string) => string): void {
	const { source } = module as unknown as { source: { source: Buffer | string } | (() => unknown) };
	if (typeof source === 'object') source.source = Buffer.from(change(source.source.toString()));
	else {
		const generate = (module.generate as () => string | null).bind(module);
		module.generate = () => change(generate() ?? '');
	}
}
