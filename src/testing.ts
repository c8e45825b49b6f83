// Gives jsdom and happy-dom what the tags need of a browser. Whatever an environment already has, it keeps.
import { addDialogs } from './testing/dialogs.js';
import { addInternals } from './testing/internals.js';
import { addLayout } from './testing/layout.js';

if (typeof window !== 'undefined') for (const add of [addInternals, addDialogs, addLayout]) add(window);
