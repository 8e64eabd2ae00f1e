// What measuring has to know of each host that runs in a site.

const VENDOR_GLOBALS = {
	jquery: 'jQuery',
	lodash: 'lodash',
	moment: 'moment',
	react: 'React',
	'react-dom': 'ReactDOM',
	'react-jsx-runtime': 'ReactJSXRuntime',
};

export const wordpress = {
	release: (site) => site.release,
	/** Whether a handle, a module id or a store is this host's. */
	owns: () => true,
	/** The global that a script sets, if it is a package or a vendor. */
	globalOf({ handle, src }) {
		if (Object.hasOwn(VENDOR_GLOBALS, handle)) return VENDOR_GLOBALS[handle];
		const name = /\/js\/dist\/([\w-]+)(\.min)?\.js$/.exec(src)?.[1];
		return name && `wp.${name.replaceAll(/-(.)/g, (_, letter) => letter.toUpperCase())}`;
	},
};

export const woocommerce = {
	id: 'woocommerce',
	release: (site) => site.php('return preg_replace( "/^(\\d+\\.\\d+).*/", "$1", WC_VERSION );'),
	// The scripts of single blocks are left out: some releases register them only where they render.
	owns: (id) => /^(?:wc[-/]|@woocommerce\/)/.test(id) && !/-block(?:-frontend)?$/.test(id),
	globalOf({ handle }, code) {
		// The admin's own apps have globals too, which are empty, and they start as soon as they load.
		if (/^wc-admin-(?!layout)/.test(handle)) return undefined;
		const name = /\bwc=[^;]{0,24}(?:\)|,this\.wc)\.(\w+)=/.exec(code)?.[1];
		return name && name !== 'blocks' ? `wc.${name}` : undefined;
	},
	/** A plugin registers most of its scripts only when a page enqueues some. */
	isPlugin: true,
};
