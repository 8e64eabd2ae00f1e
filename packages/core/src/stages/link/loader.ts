// The code around a classic script's chunks. Each chunk is a factory, `function(R, setExports)`.
//
//   R(id)    runs a chunk once, after the chunks that it imports, and gives its exports
//   R.l(id)  downloads a lazy chunk with those that it needs, and then runs it
//   R.p      the output folder's URL
//
// An id is a hash of the chunk's code and all that it leads to, so no two plugins or builds mix theirs up.

/** The names that linked code may use. No bundler gives a variable one of these. */
export const RUNTIME = '$wp';
export const EXPORTS = '$wpx';

export interface EntryParts {
	/** Of the entry's own chunk. */
	id: string;
	/** What the project's scripts share on a page is kept under this key. */
	key: string;
	/** The lazy files: each one's URL, and a chunk that it defines. */
	files: [url: string, id: string][];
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

/** It is no property of `window` that a script could list or come upon. */
export function registryOf(key: string): string {
	return `self[Symbol.for(${JSON.stringify(key)})]`;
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
	const asksPhp = publicPath?.includes('G.url');
	const variables = [
		...(hasRegistry || asksPhp ? [`G=${openRegistry(key)}`] : []),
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
	const download =
		'new Promise((y,n)=>{var s=document.createElement("script");s.src=R.p+u;' +
		's.onload=s.onerror=()=>{s.remove();G[u]=0;G[d]?y():n(Object.assign(Error("Loading chunk failed: "+s.src),{name:"ChunkLoadError"}))};' +
		'document.head.append(s)})';
	return (
		`i=>Promise.all((${JSON.stringify(needs)}[i]||[]).map(f=>{var[u,d]=${JSON.stringify(files)}[f];` +
		`return G[d]||G[u]||(G[u]=${download})})).then(()=>R(i))`
	);
}

/**
 * The output folder's URL, from that of the entry. A plugin that concatenates scripts gives the entry
 * another, so build.php tells the right one. With `asWebpack` the way up stays in the URL, as in
 * `build/card/../`, since saved posts hold such addresses.
 */
export function publicPathOf(path: string, isTold: boolean, asWebpack: boolean): string {
	const own = 'document.currentScript.src||location.href';
	const base = isTold ? `G.url?G.url+${JSON.stringify(encodePath(path))}:${own}` : own;
	const way = '../'.repeat(path.split('/').length - 1);
	return asWebpack && way
		? `new URL("./",${base}).href+${JSON.stringify(way)}`
		: `new URL(${JSON.stringify(way || './')},${base}).href`;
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

export function encodePath(path: string): string {
	return path.split('/').map(encodeURIComponent).join('/');
}
