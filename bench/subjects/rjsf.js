import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { keystrokeTime, settingsSchema, timed } from './shared.js';

async function settings(count) {
  const schema = settingsSchema(count);
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  const open = await timed(() => flushSync(() => root.render(createElement(Form, { schema, validator }))));
  document.querySelector('input').focus();
  return { open, keystroke: await keystrokeTime() };
}

window.works = { settings };
