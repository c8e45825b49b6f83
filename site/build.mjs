import { rmSync } from 'node:fs';
import Eleventy from '@11ty/eleventy';

// Eleventy leaves old files where they are.
rmSync('_site', { recursive: true, force: true });
await new Eleventy(undefined, '_site', { configPath: 'site/eleventy.config.mjs', quietMode: true }).write();
