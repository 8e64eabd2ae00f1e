import { isInside, relative } from '../../base/paths';
import type { BuildRecord } from '../../model/build-record';
import type { Target } from '../../model/chunk-graph';
import type { RegisterOptions } from '../../model/options';
import { lacksJsxRuntime } from '../../stages/check/availability';
import type { Context } from '../../stages/context';

/** What `register` keeps in a build's record. */
export interface RegisterData {
	options: RegisterOptions;
	handlePrefix: string;
	textDomain?: string;
	/** The `Domain Path` header. */
	domainPath?: string;
	/** The way from the output folder to the plugin's or theme's. */
	projectFolder: string;
	/** Whether a supported release lacks the handle `react-jsx-runtime`. */
	lacksJsxRuntime: boolean;
	/** Whether its scripts only stand in for those that a release lacks. */
	isFallback?: boolean;
}

export type RegisteredRecord = BuildRecord & { features: { register: RegisterData } };

export function isRegistered(record: BuildRecord): record is RegisteredRecord {
	return record.features.register !== undefined;
}

export function registerData({ outputDir }: Target, context: Context): RegisterData {
	const { settings, header, host } = context;
	const options = typeof settings.register === 'object' ? settings.register : {};
	return {
		options,
		handlePrefix: settings.handlePrefix,
		textDomain: options.textDomain ?? header.textDomain?.value,
		domainPath: header.domainPath?.value,
		// An output folder outside the project is taken to be deployed directly under it.
		projectFolder: isInside(host.root, outputDir) ? relative(outputDir, host.root) || '.' : '..',
		lacksJsxRuntime: lacksJsxRuntime(context),
	};
}
