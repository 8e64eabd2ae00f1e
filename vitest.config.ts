import { defineConfig } from 'vitest/config';

export default defineConfig({
	test: {
		include: ['tests/**/*.test.js'],
		// Tests run real bundlers, PHP and a browser; speed is measured in bench/, not here.
		testTimeout: 180_000,
		hookTimeout: 600_000,
		// Built packages load as users load them, untouched by Vite.
		server: { deps: { external: [/\/packages\/[^/]+\/lib\//] } },
	},
});
