import { serve } from './static-server.mjs';

const { url } = await serve('_site', { port: Number(process.env.PORT ?? 8000) }).catch((error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  return serve('_site');
});
console.log(`The manual is at ${url}/ and the demos are at ${url}/demo/`);
