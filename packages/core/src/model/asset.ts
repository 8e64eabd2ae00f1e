/** What an asset file holds. */
export interface Asset {
	/** Handles for a classic script, module ids for a module. */
	dependencies: (string | { id: string; import: 'dynamic' })[];
	version: string;
	type?: 'module';
	handle?: string;
	/** The modules that a classic script or a library imports. */
	module_dependencies?: { id: string; import: 'static' | 'dynamic' }[];
	/** The classic scripts that a module reads from their globals. */
	script_dependencies?: string[];
}
