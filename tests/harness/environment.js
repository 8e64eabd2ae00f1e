// Tools colour their output, and ours annotates pull requests, when they see these. Some only ask
// whether a variable is there, so an empty value would not do.
for (const name of ['CI', 'GITHUB_ACTIONS', 'FORCE_COLOR', 'NO_COLOR']) delete process.env[name];

// With this, each Node process first spends 60 ms on certificates. `run` puts it back, for downloads.
if (process.env.NODE_EXTRA_CA_CERTS)
	process.env.WP_ASSETS_CA_CERTS = process.env.NODE_EXTRA_CA_CERTS;
delete process.env.NODE_EXTRA_CA_CERTS;
