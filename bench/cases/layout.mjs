import { build, buildWithPeer, copyExample } from '../../tests/layout/tools.js';
import { interleave, printRatio } from '../measure.mjs';
import { temporaryFolder } from '../projects.mjs';

export async function layout(rounds) {
	// A fresh copy each time, since both tools also write into the packages' folders.
	const cold = (run) => () => {
		const root = temporaryFolder();
		copyExample(root);
		const start = performance.now();
		run(root);
		return performance.now() - start;
	};
	const samples = await interleave(rounds, { ours: cold(build), peer: cold(buildWithPeer) });
	printRatio(
		'Packages and pages: @wordpress/build / ours',
		samples.peer,
		samples.ours,
		'ms',
		'above 1',
	);
}
