import { rmSync } from 'node:fs';

for (const folder of ['dist', 'demo/editor/dist']) rmSync(folder, { recursive: true, force: true });
