import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { testFiles, tierOf, TIERS } from './scripts/setup/tiers.mjs';

export default defineConfig({
	test: {
		// Tests run real bundlers, PHP and a browser; speed is measured in bench/, not here.
		testTimeout: 180_000,
		hookTimeout: 600_000,
		// Vitest would keep one core free, which on a machine of two runs the files one by one.
		maxWorkers: availableParallelism(),
		setupFiles: ['tests/harness/environment.js'],
		expect: { requireAssertions: true },
		// Built packages load as users load them, untouched by Vite.
		server: { deps: { external: [/\/packages\/[^/]+\/lib\//] } },
		projects: TIERS.map((name) => ({
			extends: true,
			test: {
				name,
				include: testFiles().filter((file) => tierOf(file) === name),
				env: { WP_ASSETS_TIER: name },
			},
		})),
	},
});
