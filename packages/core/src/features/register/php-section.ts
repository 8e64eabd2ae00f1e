import type { Host } from '../../base/host';
import type { BuildRecord } from '../../model/build-record';
import type { RegisteredRecord } from './record';

/** The folder, within the output folder, that the files of `php/` are copied to. */
export const RUNTIME_FOLDER = 'wp-assets';

export interface SectionInput {
	/** The records with `register`, in a stable order, but for those of fallback packages. */
	records: RegisteredRecord[];
	/** The records of fallback packages. */
	fallbacks: RegisteredRecord[];
	/** Every record of the folder, oldest first. */
	history: BuildRecord[];
	/** For the files of `php/`. */
	runtime: Pick<Host, 'readRuntime' | 'hash'>;
}

/** One job of build.php: a section of its data, and the PHP that acts on it. */
export interface PhpSection {
	/** `php/<name>.php` returns a function, which is called with `php/folder.php` and the data. */
	name: string;
	/** Other files of `php/` that it needs. */
	files?: string[];
	/** JSON data, or `undefined` if the project has no use for this section. */
	data(input: SectionInput): unknown;
}
