const GENERIC = { 'system-ui': 'The system’s', serif: 'Serif', 'sans-serif': 'Sans serif', monospace: 'Fixed width' };
const COMMON = [
  'Arial',
  'Cambria',
  'Consolas',
  'DejaVu Sans',
  'DejaVu Serif',
  'Georgia',
  'Menlo',
  'Noto Sans',
  'Verdana',
];

const isInstalled = (name) =>
  new FontFace('probe', `local("${name}")`).load().then(
    () => true,
    () => false,
  );

/** The generic fonts, and those of some common ones that this computer has. */
export async function findFonts() {
  const installed = await Promise.all(COMMON.map(isInstalled));
  return [
    ...Object.entries(GENERIC).map(([value, label]) => ({ value, label })),
    ...COMMON.filter((_, at) => installed[at]).map((value) => ({ value })),
  ];
}
