/** The folders that the user has picked since the page loaded, by name. */
const folders = new Map();

export async function pickFolder() {
  if (!window.showDirectoryPicker) throw new Error('This browser can’t write to a folder.');
  const folder = await window.showDirectoryPicker({ mode: 'readwrite' });
  folders.set(folder.name, folder);
  return folder.name;
}

function folderNamed(name) {
  if (!folders.has(name)) throw new Error('Pick the folder with Browse.');
  return folders.get(name);
}

async function request(url, options) {
  if (!url) throw new Error('Enter an address.');
  const { ok, status } = await fetch(url, options);
  if (!ok) throw new Error(`The server answered ${status}.`);
}

const loginOf = ({ user, password = '' }) =>
  user
    ? { authorization: `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)))}` }
    : {};

export async function testConnection(sync) {
  if (sync.target === 'folder') await folderNamed(sync.folder).keys().next();
  else await request(sync.url, { method: 'HEAD', headers: loginOf(sync) });
}

export async function copyNote(sync, text) {
  if (sync.target === 'webdav')
    return request(sync.url?.replace(/\/?$/, '/note.txt'), { method: 'PUT', headers: loginOf(sync), body: text });
  const file = await folderNamed(sync.folder).getFileHandle('note.txt', { create: true });
  const stream = await file.createWritable();
  await stream.write(text);
  await stream.close();
}

export async function sendNote({ kind, to, subject = '', url, token }, text) {
  if (kind === 'webhook')
    await request(url, { method: 'POST', headers: token ? { authorization: `Bearer ${token}` } : {}, body: text });
  else location.href = `mailto:${to}?subject=${encodeURIComponent(subject)}&body=${encodeURIComponent(text)}`;
}
