// The rows run on sites of ../harness/wordpress/index.js.
import { command } from './command.js';
import { describeRows } from './rows.js';

describeRows(command);
