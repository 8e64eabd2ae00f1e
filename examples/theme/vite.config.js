import tailwindcss from '@tailwindcss/vite';
import { wpAssets } from '@wp-assets/rollup-plugin';

export default {
	plugins: [tailwindcss(), wpAssets({ entries: ['src/theme.css'], blocks: 'src', register: true })],
};
