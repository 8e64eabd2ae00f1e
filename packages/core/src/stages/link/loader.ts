// The code around a classic script's chunks. Each chunk is a factory, `function(R, setExports)`.
//
//   R(id)    runs a chunk once, after the chunks that it imports, and gives its exports
//   R.l(id)  downloads a lazy chunk with the chunks and stylesheets that it needs, and then runs it
//   R.p      the output folder's URL
//
// An id is a hash of the chunk's code and all that it leads to, so no two plugins or builds mix theirs up.
import { registryOf } from './script-url';

/** The names that linked code may use. No bundler gives a variable one of these. */
export const RUNTIME = '$wp';
export const EXPORTS = '$wpx';

export interface EntryParts {
	/** Of the entry's own chunk. */
	id: string;
	/** What the project's scripts share on a page is kept under this key. */
	key: string;
	/** The lazy files. A script has its URL and a chunk that it defines, and a stylesheet the URL of its RTL twin. */
	files: ([url: string, id: string] | [url: string, id: 0, rtl?: string])[];
	/** For each lazy chunk, the indexes of the files that it needs. */
	needs: Record<string, number[]>;
	/** Also true with no files, where each `import()` names a chunk that the entry holds. */
	loadsLazily: boolean;

	/** Whether a chunk runs once for the page, and not once for each entry. Some may then be registered scripts. */
	runsOncePerPage: boolean;
	/** An expression for the output folder's URL, if the code needs that. */
	publicPath?: string;
	/** Code that ends in `=`, to be given the entry's exports. */
	assignment: string;
	exposesDefault?: boolean;
}

function openRegistry(key: string): string {
	return `(${registryOf(key)}=${registryOf(key)}||{})`;
}

/** What stands before and after the `id: factory` pairs of a lazy or shared file. */
export function aroundChunks(key: string): [string, string] {
	return [`Object.assign(${openRegistry(key)},{`, '});'];
}

/** What stands before and after the `id: factory` pairs of an entry. */
export function aroundEntry(parts: EntryParts): [string, string] {
	const { id, key, files, needs, runsOncePerPage, publicPath, assignment } = parts;
	const hasRegistry = files.length > 0 || runsOncePerPage;
	const variables = [
		...(hasRegistry ? [`G=${openRegistry(key)}`] : []),
		runsOncePerPage ? 'M=G.ran=G.ran||{}' : 'M={}',
		`R=i=>{if(!M[i])try{(F[i]${hasRegistry ? '||G[i]' : ''})(R,e=>M[i]=e)}catch(e){throw M[i]=0,e}return M[i]}`,
	];
	const body = [
		`var ${variables.join()};`,
		publicPath ? `R.p=${publicPath};` : '',
		parts.loadsLazily ? `R.l=${loadFunction(files, needs)};` : '',
		`return R(${JSON.stringify(id)})${parts.exposesDefault ? '.default' : ''}`,
	];
	return [`${assignment}(F=>{${body.join('')}})({`, '});'];
}

/** Downloads are kept by URL for all entries, until they fail. The error has webpack's name. */
function loadFunction(files: EntryParts['files'], needs: EntryParts['needs']): string {
	if (files.length === 0) return 'i=>Promise.resolve(i).then(R)';
	const failure = (url: string) =>
		`n(Object.assign(Error("Loading chunk failed: "+${url}),{name:"ChunkLoadError"}))`;
	const script =
		's=document.createElement("script");s.src=R.p+u;' +
		`s.onload=s.onerror=()=>{s.remove();G[u]=0;G[d]?y():${failure('s.src')}}`;
	const sheet =
		's=document.createElement("link");s.rel="stylesheet";s.href=R.p+(document.dir=="rtl"&&r||u);' +
		`s.onload=y;s.onerror=()=>{s.remove();G[u]=0;${failure('s.href')}}`;
	const start = files.some(([, id]) => id === 0) ? `if(d){${script}}else{${sheet}}` : `${script};`;
	return (
		`i=>Promise.all((${JSON.stringify(needs)}[i]||[]).map(f=>{var s,[u,d,r]=${JSON.stringify(files)}[f];` +
		`return G[d]||G[u]||(G[u]=new Promise((y,n)=>{${start}document.head.append(s)}))})).then(()=>R(i))`
	);
}

/**
 * The output folder's URL, from an expression for that of the entry at `path`. With `asWebpack` the
 * way up stays in the URL, as in `build/card/../`, since saved posts hold such addresses.
 */
export function publicPathOf(path: string, scriptUrl: string, asWebpack: boolean): string {
	const way = '../'.repeat(path.split('/').length - 1);
	return asWebpack && way
		? `new URL("./",${scriptUrl}).href+${JSON.stringify(way)}`
		: `new URL(${JSON.stringify(way || './')},${scriptUrl}).href`;
}

/** Code that ends in `=`, and makes the objects on the way to a name such as `acme.editor`. */
export function assignmentTo(name: string): string {
	const keys = Array.from(
		name.matchAll(/\[(["'])(.*?)\1\]|[^.[]+/g),
		([whole, , quoted]) => quoted ?? whole,
	);
	const paths = keys.map(
		(_, at) =>
			`self${keys
				.slice(0, at + 1)
				.map((key) => `[${JSON.stringify(key)}]`)
				.join('')}`,
	);
	return paths
		.map((path, at) => (at < paths.length - 1 ? `${path}=${path}||{};` : `${path}=`))
		.join('');
}
