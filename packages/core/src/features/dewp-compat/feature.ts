import type { Feature } from '../../stages/context';

/** Warns of nothing that a DEWP config cannot fix. The stages read `dewpCompat` for DEWP's bytes. */
export const dewpCompatFeature: Feature = {
	check: (findings) => findings.filter(({ code }) => code !== 'entry-imported'),
};
