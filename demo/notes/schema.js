const text = (title, description, more) => ({ type: 'string', title, description, ...more });
const choice = (value, title, description) => ({ const: value, title, description });
const target = (value) => ({ properties: { target: { const: value } } });

const appearance = {
  type: 'object',
  properties: {
    theme: {
      default: 'system',
      'x-facet': { control: 'radio', keywords: ['night', 'colours'] },
      oneOf: [
        choice('system', 'As the system', 'Changes with your computer’s own setting.'),
        choice('light', 'Light', 'Dark text on a light ground.'),
        choice('dark', 'Dark', 'Easier on the eyes at night.'),
      ],
    },
    selection: text('Selected text', 'Any CSS colour. With some alpha, the letters stay readable in both themes.', {
      format: 'color',
      default: 'rgba(255, 200, 0, 0.4)',
    }),
    language: {
      description: 'For buttons, messages and the spelling check.',
      default: 'en',
      'x-facet': { restart: true },
      oneOf: [choice('en', 'English'), choice('de', 'Deutsch'), choice('fr', 'Français'), choice('ar', 'العربية')],
    },
  },
};

const editor = {
  type: 'object',
  properties: {
    font: text('Font', 'These are the ones found on this computer.', { default: 'system-ui' }),
    fontSize: { type: 'integer', minimum: 9, maximum: 40, default: 16, 'x-facet': { suffix: 'px' } },
    lineLength: {
      type: 'integer',
      description: 'In letters, so it grows with `#editor.fontSize#`.',
      minimum: 40,
      maximum: 160,
      default: 80,
      'x-facet': { control: 'slider' },
    },
    spellcheck: { type: 'boolean', title: 'Check spelling', default: true },
  },
};

const sync = {
  type: 'object',
  properties: {
    target: {
      title: 'Copy to',
      default: 'none',
      oneOf: [choice('none', 'Nowhere'), choice('folder', 'A folder'), choice('webdav', 'A WebDAV server')],
    },
    minutes: {
      type: 'integer',
      title: 'Every',
      minimum: 1,
      default: 5,
      'x-facet': { suffix: 'min', visibleWhen: { target: ['folder', 'webdav'] } },
    },
  },
  allOf: [
    {
      if: target('folder'),
      then: {
        properties: { folder: text('Folder', 'The browser lets the app write only to one that you have picked.') },
        required: ['folder'],
      },
    },
    {
      if: target('webdav'),
      then: {
        properties: {
          url: text('Address', 'Of the folder that is to hold `note.txt`.', {
            format: 'url',
            'x-facet': { placeholder: 'https://dav.example.org/notes/' },
          }),
          user: text('User name'),
          password: text('Password', undefined, { format: 'password' }),
        },
        required: ['url'],
      },
    },
  ],
};

const service = (kind, title, properties, required) => ({
  type: 'object',
  title,
  properties: { kind: { const: kind }, ...properties },
  required: ['kind', required],
});

const accounts = {
  type: 'array',
  description: 'Each gets a button above the note, which sends the note there.',
  items: {
    type: 'object',
    required: ['name', 'service'],
    properties: {
      name: text('Name', 'What its button says.', { minLength: 1 }),
      shown: { type: 'boolean', title: 'Show its button', default: true },
      service: {
        title: 'Send by',
        default: { kind: 'mail' },
        oneOf: [
          service('mail', 'E-mail', { to: text('To', undefined, { format: 'email' }), subject: text('Subject') }, 'to'),
          service(
            'webhook',
            'Webhook',
            {
              url: text('Address', 'The note is posted there as plain text.', { format: 'url' }),
              token: text('Token', 'Sent as a bearer token.', { format: 'password' }),
            },
            'url',
          ),
        ],
      },
    },
  },
};

const shortcut = (title, keys) =>
  Array.isArray(keys)
    ? { type: 'array', title, items: { type: 'string', format: 'shortcut' }, default: keys }
    : { type: 'string', title, format: 'shortcut', default: keys };

const keys = {
  type: 'object',
  title: 'Keyboard',
  properties: {
    preferences: shortcut('Open the preferences', 'Mod+,'),
    download: shortcut('Download the note', 'Mod+S'),
    count: shortcut('Count the words', 'F2'),
    date: shortcut('Insert today’s date', 'Mod+D'),
    larger: shortcut('Larger text', ['Mod+=', 'Mod++']),
    smaller: shortcut('Smaller text', ['Mod+-']),
  },
};

export const schema = {
  type: 'object',
  properties: { appearance, editor, keys, sharing: { type: 'object', properties: { accounts } }, sync },
};

// The app's first version had these two at the top.
export const migrations = [
  { from: 'fontSize', to: 'editor.fontSize' },
  { from: 'darkMode', to: 'appearance.theme', value: (isDark) => (isDark ? 'dark' : 'light') },
];
