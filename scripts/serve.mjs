import { serve } from './static-server.mjs';

const folders = { demo: 'demo', dist: 'dist' };
const { url } = await serve(folders, { port: Number(process.env.PORT ?? 8000) }).catch((error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  return serve(folders);
});
console.log(`The demo is at ${url}/demo/`);
