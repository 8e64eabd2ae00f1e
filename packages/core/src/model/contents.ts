// What an entry is made of.

export interface Weight {
	/** In the scripts and stylesheets that a page loads at once. */
	bytes: number;
	/** An output file is gzipped whole, and that size is divided among its sources by their bytes. */
	gzipBytes: number;
	/** In the chunks that it may load later. */
	lazyBytes: number;
	lazyGzipBytes: number;
}

/** Its weight is the sum of `own`, `packages` and `overhead`. Lists have the heaviest first. */
export interface EntryContents extends Weight {
	/** Whether an output file was divided by estimate, because the bundler does not count the bytes. */
	isEstimate: boolean;
	/** The project's own files. */
	own: BundledFiles;
	packages: BundledPackage[];
	/** What no source accounts for: wrappers, chunk loaders and the reads of WordPress's globals. */
	overhead: Weight;
	/** For each package's importers and the files above them, the next file towards the entry. */
	importedBy: Record<string, string>;
}

export interface BundledFiles extends Weight {
	files: BundledFile[];
}

/** One installed copy of a package. */
export interface BundledPackage extends BundledFiles {
	name: string;
	version?: string;
	/** Relative to the project's root. */
	folder: string;
	/** The files outside it that import it. */
	importers: string[];
}

/** A source in one output file. */
export interface BundledFile extends Weight {
	/** Relative to the project's root. */
	file: string;
	/** Relative to the output folder. */
	output: string;
}

export function sumWeights(weights: Weight[]): Weight {
	const sum = (field: keyof Weight) => weights.reduce((bytes, one) => bytes + one[field], 0);
	return {
		bytes: sum('bytes'),
		gzipBytes: sum('gzipBytes'),
		lazyBytes: sum('lazyBytes'),
		lazyGzipBytes: sum('lazyGzipBytes'),
	};
}

export function allGzipBytes({ gzipBytes, lazyGzipBytes }: Weight): number {
	return gzipBytes + lazyGzipBytes;
}

export function heaviestFirst(a: Weight, b: Weight): number {
	return allGzipBytes(b) - allGzipBytes(a) || b.bytes + b.lazyBytes - a.bytes - a.lazyBytes;
}
