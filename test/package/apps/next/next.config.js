export default { output: 'export', distDir: 'dist', basePath: '/apps/next/dist' };
