// What compiled JSX calls, on top of WordPress's own React.
(function (React) {
	function create(type, props, key, children) {
		const config = Object.assign({}, props);
		if (config.key === undefined) config.key = key;
		return React.createElement(type, config, ...children);
	}

	window.ReactJSXRuntime = {
		Fragment: React.Fragment,
		jsx: (type, props, key) => create(type, props, key, []),
		// Children that are written out need no keys. React knows them by their being arguments.
		jsxs: (type, props, key) =>
			create(type, props, key, props.children.length > 1 ? props.children : []),
	};
})(window.React);
