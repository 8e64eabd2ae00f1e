// An output folder such as `includes` may hold hand-written files, which no build may destroy.
import type { Finding } from '../../base/finding';
import { relative } from '../../base/paths';
import type { OutputFile } from '../../model/chunk-graph';
import { holds, writeAll } from './drafts';
import { DISK, type FileSystem, orUndefined } from './file-system';

/** Keeps a copy of each file on disk that one of these would change, and returns a warning for each. */
export function backUp(files: OutputFile[], root: string, fs: FileSystem = DISK): Finding[] {
	const changed = files.filter(
		(file) => fs.existsSync(file.path) && orUndefined(() => holds(file, fs)) === false,
	);
	return changed.map(({ path }) => {
		const content = fs.readFileSync(path);
		// A build that was killed may have made the copy already.
		const isFree = (name: string) =>
			!fs.existsSync(name) || orUndefined(() => holds({ path: name, content }, fs));
		let copy = `${path}.orig`;
		for (let number = 2; !isFree(copy); number++) copy = `${path}.${number}.orig`;
		writeAll([{ path: copy, content }], fs);
		const [file, kept] = [relative(root, path), relative(root, copy)];
		return {
			code: 'overwritten-file',
			severity: 'warning',
			message: `No earlier build seems to have made ${file}, and this one writes over it. A copy is kept as ${kept}.`,
			remedies: [
				'If it was yours, move the copy back and write to another place. If not, remove the copy.',
			],
			file,
		};
	});
}
