import { store } from '@wordpress/interactivity';

const { state } = store('hello', {
	state: { waves: 0 },
	actions: {
		wave() {
			state.waves += 1;
		},
	},
});
