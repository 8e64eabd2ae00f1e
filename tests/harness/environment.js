// Tools colour their output, and ours annotates pull requests, when they see these. Some only ask
// whether a variable is there, so an empty value would not do.
for (const name of ['CI', 'GITHUB_ACTIONS', 'FORCE_COLOR', 'NO_COLOR']) delete process.env[name];
