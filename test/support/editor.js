export const VIEW = '[slot=facet-view]';
export const sourceText = (page) => page.$eval(`${VIEW} >>> .cm-content`, (content) => content.innerText);
export const isChanged = async (page) => !!(await page.$('facet-workspace >>> #tab [part=mark]'));
export const contents = (page) =>
  page.$eval('facet-workspace', ({ documents }) => documents.map((each) => each.contentFrame().content));
export const savedBytes = async (page) =>
  Buffer.from(
    await page.$eval('facet-workspace', async (workspace) => {
      await workspace.save();
      return [...new Uint8Array(await (await workspace.activeDocument.sink().handle.getFile()).arrayBuffer())];
    }),
  );

/** Opens bytes through a real file handle. */
export const openBytes = (page, name, bytes) =>
  page.$eval(
    'facet-workspace',
    async (workspace, name, bytes) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle(name, { create: true });
      const stream = await handle.createWritable();
      await stream.write(Uint8Array.from(bytes));
      await stream.close();
      await workspace.open(handle);
    },
    name,
    [...bytes],
  );
