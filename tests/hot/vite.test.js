// The rows run on sites of ../harness/wordpress/index.js.
import { describeRows } from './rows.js';
import { vite } from './vite.js';

describeRows(vite);
